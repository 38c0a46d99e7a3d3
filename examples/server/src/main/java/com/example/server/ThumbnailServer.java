package com.example.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.lambent.Renderer;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.diagnostics.Monitor;
import dev.lambent.io.Assets;
import dev.lambent.scene.Scene;
import dev.lambent.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Answers {@code POST /chair.glb} with a PNG of the model in the request's body. It listens on loopback only. */
public final class ThumbnailServer implements AutoCloseable {
    /** What an upload may expand to. The defaults suit one user's own files, not many strangers' at once. */
    private static final Settings LIMITS = Settings.of("max-triangles", "2000000")
            .with("max-instances", "10000")
            .with("max-image-pixels", "16777216");

    private static final Settings PICTURE = Settings.of("size", "256x256");

    private final Renderer renderer = Renderer.builder().settings(LIMITS).build();
    private final ExecutorService threads =
            Executors.newFixedThreadPool(2 * Runtime.getRuntime().availableProcessors());
    private final HttpServer server;
    private final int mostBytes;
    private final Duration timeLimit;

    private record Deadline(long nanoTime) implements Monitor {
        @Override
        public void progress(double fraction) {}

        @Override
        public boolean isCancelled() {
            return System.nanoTime() - nanoTime >= 0;
        }
    }

    ThumbnailServer(int port, int mostBytes, Duration timeLimit) throws IOException {
        this.mostBytes = mostBytes;
        this.timeLimit = timeLimit;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    InetSocketAddress address() {
        return server.getAddress();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!exchange.getRequestMethod().equals("POST")) {
                exchange.getResponseHeaders().set("Allow", "POST");
                refuse(exchange, 405, "POST a model to a path such as /chair.glb");
                return;
            }
            byte[] upload = exchange.getRequestBody().readNBytes(mostBytes + 1);
            if (upload.length > mostBytes) {
                // A client that is still sending would see a broken connection instead of the answer.
                exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
                refuse(exchange, 413, "the upload is over " + mostBytes + " bytes");
                return;
            }
            try {
                send(
                        exchange,
                        200,
                        "image/png",
                        thumbnail(exchange.getRequestURI().getPath(), upload));
            } catch (LambentException bad) {
                refuse(exchange, 422, String.valueOf(bad.getMessage()));
            } catch (CancellationException late) {
                refuse(exchange, 503, "the picture took over " + timeLimit.toMillis() + " ms");
            }
        }
    }

    private byte[] thumbnail(String name, byte[] upload) {
        Monitor deadline = new Deadline(System.nanoTime() + timeLimit.toNanos());
        Scene scene = renderer.load(name, upload, Assets.NONE, Settings.NONE, deadline);
        // An uploaded scene file does not get to choose the backend or the quality.
        return renderer.render(scene.toBuilder().settings(PICTURE).build(), Settings.NONE, deadline)
                .encode("png");
    }

    private static void refuse(HttpExchange exchange, int status, String message) throws IOException {
        send(exchange, status, "text/plain; charset=utf-8", (message + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        renderer.close();
    }

    public static void main(String[] args) throws IOException {
        // Seconds in which a request must arrive, so that a stalled upload does not keep a thread.
        System.setProperty("sun.net.httpserver.maxReqTime", "30");
        int port = args.length > 0 ? Integer.parseInt(args[0]) : 8080;
        InetSocketAddress address = new ThumbnailServer(port, 32 << 20, Duration.ofSeconds(20)).address();
        System.out.println("http://localhost:" + address.getPort());
    }
}
