package com.example.embedding;

import dev.lambent.image.Image;
import dev.lambent.probe.TextureProbe;
import dev.lambent.scene.TextureMap;
import java.util.Arrays;

public final class TexturingAlone {
    public static void main(String[] args) {
        Image redAndBlue = Image.ofSrgb(2, 1, new int[] {0xffff0000, 0xff0000ff});
        TextureProbe texture = TextureProbe.of(TextureMap.of(redAndBlue).with("filter", "bilinear"));
        System.out.println(Arrays.toString(texture.sample(0.5, 0.5)));
    }
}
