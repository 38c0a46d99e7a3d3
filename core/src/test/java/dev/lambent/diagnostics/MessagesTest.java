package dev.lambent.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.internal.Names;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final List<String> MODELS = List.of("phong", "lambert", "blinn-phong");

    @Property(seed = "13", tries = 100)
    void oneWrongLetterStillFindsTheName(@ForAll @IntRange(max = 6) int place, @ForAll char letter) {
        StringBuilder typed = new StringBuilder("LAMBERT");
        typed.setCharAt(place, letter);
        assertThat(Names.suggest(typed.toString(), MODELS)).startsWith("did you mean \"lambert\"?");
    }

    @Test
    void nothingIsSuggestedForAFarName() {
        assertThat(Names.suggest("xyz", MODELS)).isEqualTo("known: blinn-phong, lambert, phong");
        assertThat(Names.suggest("xyz", List.of())).isEqualTo("there are none");
    }

    @Test
    void anErrorStartsWithItsPlaceIfItHasOne() {
        assertThat(Origin.of(Path.of("a.yaml"), 3).error("bad")).hasMessage("a.yaml:3: bad");
        assertThat(Origin.NONE.error("bad")).hasMessage("bad");
    }

    @Test
    void reasonsLeaveOutTheFilesName() {
        assertThat(LambentException.reason(new NoSuchFileException("a"))).isEqualTo("no such file");
        assertThat(LambentException.reason(new AccessDeniedException("a"))).isEqualTo("permission denied");
        assertThat(LambentException.reason(new FileSystemException("a", null, "disk full")))
                .isEqualTo("disk full");
        assertThat(LambentException.reason(new IOException())).isEqualTo("IOException");
    }
}
