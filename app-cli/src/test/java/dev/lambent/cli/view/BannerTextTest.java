package dev.lambent.cli.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lambent.internal.Names;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BannerTextTest {
    private static final List<String> MANY =
            IntStream.range(10, 70).mapToObj(i -> "parameter" + i).toList();

    @Test
    void aSuggestionStandsAlone() {
        assertThat(BannerText.shortened("a.yaml:3: no such key; " + Names.suggest("paramter12", MANY) + "\nmore"))
                .isEqualTo("a.yaml:3: no such key; did you mean \"parameter12\"?\nmore");
    }

    @Test
    void withoutOneOnlyALongListIsCut() {
        assertThat(BannerText.shortened("no; " + Names.suggest("x", MANY))).endsWith("parameter17, \u2026");
        String few = "no; " + Names.suggest("x", MANY.subList(0, 3));
        assertThat(BannerText.shortened(few)).isEqualTo(few);
    }
}
