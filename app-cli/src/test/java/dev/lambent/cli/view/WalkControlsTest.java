package dev.lambent.cli.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lambent.math.Bounds;
import dev.lambent.math.Vector3;
import dev.lambent.scene.Camera;
import org.junit.jupiter.api.Test;

class WalkControlsTest {
    /** Its radius is 3. */
    private static final Bounds ROOM = new Bounds(new Vector3(-2, 0, -2), new Vector3(2, 2, 2));

    private static final Camera INSIDE = Camera.of(new Vector3(0, 1, 0), new Vector3(0, 1, -2));

    private static void assertAt(Vector3 point, double x, double y, double z) {
        assertThat(point.sub(new Vector3(x, y, z)).length()).as("%s", point).isCloseTo(0, within(1e-9));
    }

    @Test
    void lookingTurnsOnTheSpot() {
        Camera right = WalkControls.look(INSIDE, 90, 0);
        assertAt(right.position(), 0, 1, 0);
        assertAt(right.target(), 2, 1, 0);
        assertAt(WalkControls.look(INSIDE, 0, 30).target(), 0, 2, -Math.sqrt(3));
    }

    @Test
    void stepsStayLevelWhereverOneLooks() {
        Camera down = WalkControls.look(INSIDE, 0, -50);
        assertAt(WalkControls.step(down, ROOM, 20, 0, 0).position(), 0, 1, -1);
        assertAt(WalkControls.step(down, ROOM, 0, 20, 10).position(), 1, 1.5, 0);
    }

    @Test
    void onlyACameraOutsideIsBroughtIn() {
        assertThat(WalkControls.enter(INSIDE, ROOM)).isSameAs(INSIDE);
        Camera entered = WalkControls.enter(Camera.of(new Vector3(9, 9, 0), Vector3.ZERO), ROOM);
        assertAt(entered.position(), 0, 1.1, 0);
        assertAt(entered.target().sub(entered.position()).normalize(), -1, 0, 0);
        Camera above = Camera.of(new Vector3(0, 9, 0), Vector3.ZERO).withUp(new Vector3(0, 0, -1));
        assertAt(WalkControls.enter(above, ROOM).target(), 0, 1.1, -1.5);
    }
}
