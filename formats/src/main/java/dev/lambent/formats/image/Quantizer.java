package dev.lambent.formats.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Chooses a few colours to stand for many. It keeps halving the group with the greatest squared error, at the mean of its
 * widest channel, and then moves each colour to the mean of those nearest to it (k-means).
 */
final class Quantizer {
    /** A colour with this share of the pixels is a flat area, such as the background, and is kept exactly. */
    private static final double FLAT = 0.02;

    private static final int ROUNDS = 3;

    /** Weighted sums over some colours. */
    private static final class Moments {
        final double[] sums = new double[3];
        final double[] squares = new double[3];
        double weight;

        void add(int rgb, int count) {
            weight += count;
            for (int channel = 0; channel < 3; channel++) {
                double level = level(rgb, channel);
                sums[channel] += count * level;
                squares[channel] += count * level * level;
            }
        }

        double error(int channel) {
            return squares[channel] - sums[channel] * sums[channel] / weight;
        }

        int mean() {
            int rgb = 0;
            for (int channel = 0; channel < 3; channel++) {
                rgb |= (int) Math.round(sums[channel] / weight) << (8 * channel);
            }
            return rgb;
        }
    }

    private final class Group {
        final int[] members;
        final Moments moments = new Moments();

        Group(IntStream places) {
            members = places.toArray();
            for (int member : members) {
                moments.add(all.colors[member], all.counts[member]);
            }
        }

        double error() {
            return members.length == 1 ? -1 : moments.error(0) + moments.error(1) + moments.error(2);
        }

        List<Group> halves() {
            int channel = IntStream.range(0, 3)
                    .boxed()
                    .max(Comparator.comparingDouble(moments::error))
                    .orElseThrow();
            double mean = moments.sums[channel] / moments.weight;
            return List.of(
                    new Group(Arrays.stream(members).filter(member -> level(all.colors[member], channel) <= mean)),
                    new Group(Arrays.stream(members).filter(member -> level(all.colors[member], channel) > mean)));
        }
    }

    private final ColorCounts all;

    private Quantizer(ColorCounts all) {
        this.all = all;
    }

    /** Returns from one to {@code most} colours, which must leave room for the 50 flat ones that there can be. */
    static int[] choose(ColorCounts all, int most) {
        if (all.colors.length <= most) {
            return all.total == 0 ? new int[1] : all.colors;
        }
        return new Quantizer(all).reduce(most);
    }

    private int[] reduce(int most) {
        List<Integer> chosen = new ArrayList<>();
        places().filter(this::isFlat).forEach(place -> chosen.add(all.colors[place]));
        int fixed = chosen.size();
        Queue<Group> groups =
                new PriorityQueue<>(Comparator.comparingDouble(Group::error).reversed());
        groups.add(new Group(places().filter(place -> !isFlat(place))));
        while (fixed + groups.size() < most) {
            groups.addAll(groups.remove().halves());
        }
        while (!groups.isEmpty()) {
            chosen.add(groups.remove().moments.mean());
        }
        int[] colors = chosen.stream().mapToInt(Integer::intValue).toArray();
        for (int round = 0; round < ROUNDS; round++) {
            refine(colors, fixed);
        }
        return colors;
    }

    private void refine(int[] colors, int fixed) {
        Palette palette = new Palette(colors.clone());
        Moments[] served = new Moments[colors.length];
        Arrays.setAll(served, index -> new Moments());
        places().forEach(place -> served[palette.nearest(all.colors[place])].add(all.colors[place], all.counts[place]));
        for (int index = fixed; index < colors.length; index++) {
            colors[index] = served[index].weight > 0 ? served[index].mean() : colors[index];
        }
    }

    private IntStream places() {
        return IntStream.range(0, all.colors.length);
    }

    private boolean isFlat(int place) {
        return all.counts[place] >= FLAT * all.total;
    }

    private static int level(int rgb, int channel) {
        return (rgb >> (8 * channel)) & 0xff;
    }
}
