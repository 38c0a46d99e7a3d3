package com.example.embedding;

import dev.lambent.Frame;
import dev.lambent.Renderer;
import java.awt.image.BufferedImage;
import java.nio.file.Path;

public final class Thumbnail {
    public static void main(String[] args) {
        try (Renderer renderer = Renderer.create()) {
            Frame frame = renderer.render(Path.of("pyramid.obj"));
            frame.save(Path.of("pyramid.png"));
            BufferedImage image = frame.toBufferedImage();
            System.out.println(image.getWidth() + " x " + image.getHeight());
        }
    }
}
