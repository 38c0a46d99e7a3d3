package dev.lambent.kernels;

import org.jspecify.annotations.Nullable;

/** Runs a recipe in its plain form until its vector twin takes over. */
final class Tier {
    final Recipe recipe;
    private final Tiers owner;
    private volatile @Nullable Routine chosen;
    private volatile boolean announced;

    Tier(Recipe recipe, Tiers owner) {
        this.recipe = recipe;
        this.owner = owner;
    }

    void choose(Routine routine) {
        chosen = routine;
    }

    @Nullable
    Routine chosen() {
        return chosen;
    }

    void run(float[][] rows, int[] ints, float[] floats, int count) {
        if (!announced) {
            announce();
        }
        Routine routine = chosen;
        if (routine != null) {
            routine.run(rows, ints, floats, count);
        } else {
            long start = System.nanoTime();
            recipe.run(rows, ints, floats, count);
            owner.spent(System.nanoTime() - start);
        }
    }

    private synchronized void announce() {
        if (!announced) {
            owner.firstUse(this);
            announced = true;
        }
    }
}
