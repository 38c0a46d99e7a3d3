import dev.lambent.Renderer;
import java.nio.file.Path;

/** Renders the first file into the second, with the plugins on the class path or the module path. */
final class Render {
    public static void main(String[] files) {
        try (Renderer renderer = Renderer.create()) {
            renderer.render(Path.of(files[0])).save(Path.of(files[1]));
        }
    }
}
