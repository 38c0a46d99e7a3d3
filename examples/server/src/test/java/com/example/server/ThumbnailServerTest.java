package com.example.server;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.Renderer;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThumbnailServerTest {
    private final HttpClient client = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    private static byte[] triangle(int width) {
        return ("v 0 0 0\nv " + width + " 0 0\nv 0 4 0\nf 1 2 3\n").getBytes(StandardCharsets.UTF_8);
    }

    private CompletableFuture<HttpResponse<byte[]>> post(ThumbnailServer server, String name, byte[] body) {
        URI uri = URI.create("http://localhost:" + server.address().getPort() + "/" + name);
        return client.sendAsync(
                HttpRequest.newBuilder(uri)
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    private static void assertRefused(int status, String start, CompletableFuture<HttpResponse<byte[]>> answer) {
        String text = new String(answer.join().body(), StandardCharsets.UTF_8);
        assertEquals(status, answer.join().statusCode(), text);
        assertTrue(text.startsWith(start), text);
    }

    @Test
    void eachOfManyUploadsAtOnceGetsItsOwnPictureOrItsOwnError() throws IOException {
        try (ThumbnailServer server = new ThumbnailServer(0, 1000, Duration.ofMinutes(2));
                Renderer alone = Renderer.create()) {
            assertTrue(server.address().getAddress().isLoopbackAddress());
            var damaged = post(server, "a.obj", "v 0 0 0\nf 1 2 9\n".getBytes(StandardCharsets.UTF_8));
            var good = IntStream.range(0, 8)
                    .mapToObj(i -> post(server, "a.obj", triangle(1 + i)))
                    .toList();
            var cut = post(server, "b.zip", new byte[] {'P', 'K', 3, 4});
            var large = post(server, "c.stl", new byte[4 << 20]);
            for (int i = 0; i < good.size(); i++) {
                byte[] expected = alone.render(alone.load("a.obj", triangle(1 + i)), Settings.of("size", "256x256"))
                        .encode("png");
                assertArrayEquals(expected, good.get(i).join().body());
            }
            assertRefused(422, "a.obj:2: a face uses vertex 2", damaged);
            assertRefused(422, "b.zip: the file is cut short", cut);
            assertRefused(413, "the upload is over 1000 bytes", large);
        }
    }

    @Test
    void aPictureThatIsLateIsGivenUp() throws IOException {
        try (ThumbnailServer server = new ThumbnailServer(0, 1000, Duration.ZERO)) {
            assertRefused(503, "the picture took over", post(server, "a.obj", triangle(1)));
        }
    }
}
