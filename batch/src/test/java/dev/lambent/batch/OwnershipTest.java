package dev.lambent.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lambent.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OwnershipTest {
    private static final String BOTH = "2 drawn, 0 up to date, 0 failed";
    private static final String ONE_REFUSED = "1 drawn, 0 up to date, 1 failed";

    @TempDir
    Path home;

    Runs runs;

    @BeforeEach
    void twoModels() throws IOException {
        runs = new Runs(home);
        runs.write("in/a.obj", Runs.TRIANGLE);
        runs.write("in/b.obj", Runs.SQUARE);
    }

    private String runWithOtherSettings() {
        runs.settings = runs.settings.with("size", "16x16");
        return runs.run("in");
    }

    @Test
    void aFileBesideTheModelsStaysEvenWithForce() throws IOException {
        runs.out = home.resolve("in");
        runs.options = Settings.of("force", "true");
        Path mine = runs.write("in/a.obj.png", "mine");
        for (int run = 0; run < 2; run++) {
            assertThat(runs.run("in")).isEqualTo(ONE_REFUSED);
            assertThat(runs.results().get("a.obj").error).contains(mine.toString(), "move or delete it");
            assertThat(runs.results().get("a.obj").outputs).isEmpty();
            assertThat(mine).hasContent("mine");
        }
        Files.delete(mine);
        assertThat(runs.run("in")).isEqualTo(BOTH);
    }

    @Test
    void aFileInPlaceOfOursIsTheirs() throws IOException {
        runs.run("in");
        Path picture = runs.out.resolve("a.obj.png");
        byte[] sameSize = new byte[(int) Files.size(picture)];
        Files.setLastModifiedTime(Files.write(picture, sameSize), FileTime.fromMillis(0));
        assertThat(runs.run("in")).isEqualTo("0 drawn, 1 up to date, 1 failed");
        assertThat(runWithOtherSettings()).isEqualTo(ONE_REFUSED);
        assertThat(picture).hasBinaryContent(sameSize);
    }

    @Test
    void aDataSetIsRefusedWhole() throws IOException {
        runs.options = Settings.of("passes", "id");
        Path cameras = runs.write("out/a.obj/cameras.json", "mine");
        Path file = runs.write("out/b.obj", "mine too");
        assertThat(runs.run("in")).isEqualTo("0 drawn, 0 up to date, 2 failed");
        assertThat(runs.files()).containsExactly("a.obj/cameras.json", "b.obj");
        assertThat(cameras).hasContent("mine");
        assertThat(runs.results().get("b.obj").error).contains(file + ": this is in the way");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there")
    void aLinkThatLeadsNowhereStays() throws IOException {
        Files.createDirectories(runs.out);
        Path link = Files.createSymbolicLink(runs.out.resolve("a.obj.png"), home.resolve("unmounted"));
        assertThat(runs.run("in")).isEqualTo(ONE_REFUSED);
        assertThat(link).isSymbolicLink();
    }

    @Test
    void picturesAreStillOursAfterACopyChangedTheirTimes() throws IOException {
        runs.run("in");
        for (String name : runs.files()) {
            Files.setLastModifiedTime(runs.out.resolve(name), FileTime.fromMillis(0));
        }
        assertThat(runWithOtherSettings()).isEqualTo(BOTH);
    }

    @Test
    void aRecordAndASheetWithoutDigestsStillCount() throws IOException {
        runs.run("in");
        for (String name : new String[] {"results.jsonl", "index.html"}) {
            String text = Files.readString(runs.out.resolve(name));
            String bare = text.replaceAll(",\"digest\":\"\\w+\"|<!-- digest .*\n", "");
            assertThat(bare).isNotEqualTo(text);
            runs.write("out/" + name, bare);
        }
        assertThat(runs.run("in")).isEqualTo("0 drawn, 2 up to date, 0 failed");
        assertThat(runWithOtherSettings()).isEqualTo(BOTH);
    }

    @Test
    void anEqualPictureIsNoObstacleWhenTheRecordIsLost() throws IOException {
        runs.run("in");
        Files.delete(runs.out.resolve("results.jsonl"));
        assertThat(runs.run("in")).isEqualTo(BOTH);
        assertThat(runs.files()).containsExactly("a.obj.png", "b.obj.png");
    }

    @Test
    void anOutdatedPictureThatIsNowATextureStays() throws IOException {
        runs.out = home.resolve("in");
        runs.run("in");
        runs.write("in/a.obj", "mtllib m.mtl\nusemtl m\n" + Runs.SQUARE);
        runs.write("in/m.mtl", "newmtl m\nmap_Kd a.obj.png\n");
        runs.options = Settings.of("format", "jpg");
        runs.run("in");
        assertThat(runs.files()).contains("a.obj.png", "a.obj.jpg").doesNotContain("b.obj.png");
    }

    @Test
    void anEditedSheetIsTheirs() throws IOException {
        runs.run("in");
        Path sheet = runs.out.resolve("index.html");
        String edited = Files.readString(sheet).replace("<h1>", "<h1>Our shop: ");
        Files.writeString(sheet, edited);
        assertThatThrownBy(() -> runs.run("in")).hasMessageContainingAll("index.html", "move or delete it");
        assertThat(sheet).hasContent(edited);
    }

    @Test
    void onlyStagedFilesAreSwept() throws IOException {
        Path notes = runs.write("out/.lambent/scratch/notes.txt", "mine");
        runs.run("in");
        assertThat(notes).exists();
    }
}
