package dev.lambent.cli.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import dev.lambent.scene.Intrinsics;
import dev.lambent.settings.Size;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OrbitControlsTest {
    private static final Vector3 TARGET = new Vector3(1, 2, 3);
    private static final Bounds SCENE = new Bounds(Vector3.ZERO, TARGET.mul(2));

    private static Camera at(double azimuth, double elevation) {
        double a = Math.toRadians(azimuth);
        double e = Math.toRadians(elevation);
        return Camera.of(
                TARGET.add(new Vector3(Math.cos(e) * Math.sin(a), Math.sin(e), Math.cos(e) * Math.cos(a)).mul(5)),
                TARGET);
    }

    @Property(seed = "1", tries = 200)
    void orbitingAddsToAzimuthAndElevation(
            @ForAll @IntRange(min = -180, max = 180) int azimuth,
            @ForAll @IntRange(min = -40, max = 40) int elevation,
            @ForAll @IntRange(min = -400, max = 400) int right,
            @ForAll @IntRange(min = -45, max = 45) int up) {
        Camera moved = OrbitControls.orbit(at(azimuth, elevation), right, up);
        assertThat(moved.position()
                        .sub(at(azimuth + right, elevation + up).position())
                        .length())
                .isLessThan(1e-9);
    }

    @Test
    void itStopsShortOfThePoleAndCanLeaveIt() {
        Camera high = OrbitControls.orbit(at(0, 0), 0, 500);
        assertThat(high.position().z()).isGreaterThan(TARGET.z());
        assertThat(high.position().y()).isCloseTo(7, within(1e-3));

        Camera top = Camera.of(TARGET.add(new Vector3(0, 5, 0)), TARGET).withUp(new Vector3(0, 0, -1));
        assertThat(OrbitControls.orbit(top, 0, -90)
                        .position()
                        .sub(at(0, 0).position())
                        .length())
                .isLessThan(1e-9);
    }

    @Test
    void aPanOfOneHeightIsTheHeightOfTheViewUnderEveryProjection() {
        Camera front = at(0, 0);
        for (Camera camera : List.of(
                front.withFov(90),
                front.withOrthographicHeight(10),
                front.withIntrinsics(new Intrinsics(50, 50, 100, 50)))) {
            Camera moved = OrbitControls.pan(camera, new Size(200, 100), 1, 0.5);
            assertThat(moved.target().sub(new Vector3(-9, -3, 3)).length()).isLessThan(1e-9);
        }
    }

    @Property(seed = "1", tries = 20)
    void endlessZoomingKeepsAUsableCamera(@ForAll @DoubleRange(min = 0.1, max = 10) double factor) {
        Camera camera = at(30, 20).withOrthographicHeight(10);
        for (int i = 0; i < 2000; i++) {
            camera = OrbitControls.zoom(camera, SCENE, factor);
        }
        double distance = camera.position().sub(TARGET).length();
        assertThat(distance).isBetween(1e-6, 1e5);
        assertThat(camera.orthographicHeight().orElseThrow() / distance).isCloseTo(2, within(1e-4));
    }
}
