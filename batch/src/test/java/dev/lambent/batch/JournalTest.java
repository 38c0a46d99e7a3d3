package dev.lambent.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    /** Version 1, which must keep opening. */
    private static final String LINE = """
            {"version":1,"name":"a/b.obj","input":"/in/a/b.obj","status":"ok",\
            "outputs":[{"path":"a/b.obj.png","size":7,"modified":"2026-01-02T03:04:05Z"}],\
            "warnings":["w"],"missing":["b.mtl"],"seconds":0.25,"recipe":"00ff",\
            "sources":[{"path":"/in/a/b.obj","size":5000000000,"modified":"2026-01-01T00:00:00Z"}]}""";

    @TempDir
    Path home;

    private static Result result(String name, String error) {
        return new Result(
                name, "/" + name, error, new Result.Provenance("", List.of(), List.of(), List.of(), 0), List.of());
    }

    @Test
    void versionOneOpensWhole() {
        assertThat(Result.parse(LINE).toLine()).isEqualTo(LINE);
        assertThat(Result.parse(LINE.replace("\"recipe", "\"new\":{\"a\":[[1]]},\"recipe"))
                        .toLine())
                .isEqualTo(LINE);
    }

    @Property(seed = "4", tries = 200)
    void anyTextStaysOnOneLine(@ForAll String text) {
        String line = result(text, "e" + text).toLine();
        assertThat(line).matches("[ -\\x7f]*");
        assertThat(Result.parse(line).error).isEqualTo("e" + text);
    }

    @Test
    void aFileCutAnywhereKeepsItsWholeLines() throws IOException {
        Path file = home.resolve("results.jsonl");
        String both = LINE + "\n" + LINE.replace("a/b", "c/d") + "\n";
        for (int cut = 0; cut <= both.length(); cut++) {
            Files.writeString(file, both.substring(0, cut));
            try (Journal journal = new Journal(file, file)) {
                journal.add(result("z", ""));
            }
            assertThat(Files.readAllLines(file).stream().map(Result::parse))
                    .hasSize((cut + 1) / (LINE.length() + 1) + 1);
        }
    }

    @Test
    void theLastLineOfANameCounts() throws IOException {
        Path file = Files.writeString(
                home.resolve("r"),
                "\ufeff" + result("a", "bad").toLine() + "\r\n\r\n"
                        + result("a", "").toLine() + "\r\n");
        try (Journal journal = new Journal(file, file)) {
            assertThat(journal.find("a").orElseThrow().failed()).isFalse();
        }
    }

    @Test
    void aLaterVersionIsRefusedAndLeftAlone() throws IOException {
        String text = LINE + "\n" + LINE.replace("\"version\":1", "\"version\":2");
        Path file = Files.writeString(home.resolve("r"), text);
        assertThatThrownBy(() -> new Journal(file, file)).hasMessageContainingAll("r:2", "version 2");
        assertThat(file).hasContent(text);
    }

    @Test
    void theSheetKeepsNamesAsTextAndPutsFailuresFirst() throws IOException {
        OutputFolder folder = new OutputFolder(home);
        folder.create();
        try (Journal journal = new Journal(home.resolve("r"), home)) {
            for (int i = 0; i < ContactSheet.PER_PAGE; i++) {
                journal.add(result("m" + i, ""));
            }
            journal.add(result("z<i>", "<script>&"));
            journal.add(Result.parse(LINE.replace("a/b", "a/\\\"#% '")));
            ContactSheet.write(journal, folder);
            assertThat(Files.readString(home.resolve("index.html")))
                    .containsSubsequence("&lt;script&gt;&amp;", "z&lt;i&gt;", "src=\"./a/%22%23%25%20%27.obj.png\"")
                    .contains("href=\"./index-2.html\"")
                    .doesNotContain("<script", "<i>");
            assertThat(Files.readString(home.resolve("index-2.html")).split("<figure>", -1))
                    .hasSize(3);
            journal.remove("m0");
            journal.remove("m1");
            ContactSheet.write(journal, folder);
            assertThat(home.resolve("index-2.html")).doesNotExist();
        }
    }
}
