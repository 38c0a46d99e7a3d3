package com.example.embedding;

import dev.lambent.glsl.Glsl;
import dev.lambent.math.Vector3;
import dev.lambent.probe.ModelProbe;
import dev.lambent.scene.Material;

public final class LightingAlone {
    public static void main(String[] args) {
        ModelProbe phong =
                ModelProbe.of(Material.of("phong").with("diffuse", 0.5).with("specular", 0.25));
        double red = phong.reflect(Vector3.UP, Vector3.UP, Vector3.UP).red();
        System.out.println("// Head on: " + Math.round(100 * Math.PI * red) + "% of white Lambert");
        System.out.print(Glsl.function(phong.program().program(), "phong"));
    }
}
