package dev.lambent.conformance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.backend.ImagePass;
import dev.lambent.backend.ImageProcessor;
import dev.lambent.backend.Pass;
import dev.lambent.backend.Rasterizer;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.image.Image;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PassChecksTest {
    private static final Rasterizer REFERENCE = (pass, monitor) -> ReferenceDevice.draw(pass);

    @Test
    void theReferencePasses() {
        assertThatCode(() -> {
                    PassChecks.targets(REFERENCE);
                    PassChecks.resolve(REFERENCE);
                    PassChecks.process(REFERENCE);
                })
                .doesNotThrowAnyException();
    }

    @Test
    void aRasterizerThatKnowsOneTargetFails() {
        assertThatThrownBy(() -> PassChecks.targets((pass, monitor) -> List.of(REFERENCE.draw(pass, monitor))))
                .hasMessageContaining("1 images, not 2");
        assertThatThrownBy(() ->
                        PassChecks.targets((pass, monitor) -> Collections.nCopies(2, REFERENCE.draw(pass, monitor))))
                .hasMessageContaining("(0, 0) of image 1");
    }

    @Test
    void aRasterizerThatIgnoresTheResolveProgramFails() {
        Rasterizer unresolved = (pass, monitor) -> ReferenceDevice.draw(Pass.builder(pass.size(), pass.worldToClip())
                .background(pass.background())
                .draws(pass.draws())
                .build());
        assertThatThrownBy(() -> PassChecks.resolve(unresolved)).hasMessageContaining("(0, 0) of image 0");
    }

    @Test
    void aProcessorThatGoesThroughBytesFails() {
        ImageProcessor lossy = new ImageProcessor() {
            @Override
            public Image process(List<ImagePass> chain, Monitor monitor) {
                return REFERENCE.process(chain, monitor).toSrgb();
            }
        };
        assertThatThrownBy(() -> PassChecks.process(lossy)).hasMessageContaining("(0, 0) of the result");
    }
}
