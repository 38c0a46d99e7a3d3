package dev.lambent.backend.opengl;

import dev.lambent.backend.opengl.TextureUnit.Form;
import dev.lambent.image.Image;
import dev.lambent.image.Texture;
import dev.lambent.internal.LruCache;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Program;
import dev.lambent.program.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Fits programs to a driver. It gives each texture a unit of its own, and where there are too few, packs the smallest into one
 * {@link TextureAtlas} for each format.
 */
final class StagePlanner {
    private static final int CAPACITY = 256;

    /** Floats come last, since they are mostly drawn anew for each frame, and the whole atlas would be copied with them. */
    private static final Comparator<Image> PACKING_ORDER =
            Comparator.comparing(Image::isFloat).thenComparingLong(image -> (long) image.width() * image.height());

    private final Driver driver;
    private final Predicate<Texture> canPack;
    private final LruCache<Key, Reads> rewritten = new LruCache<>(CAPACITY);

    private record Key(Program program, Set<Integer> packed) {}

    /** The slots that a program reads in each way. */
    private static final class Reads {
        final Program program;
        final BitSet interpolated = new BitSet();
        final BitSet anisotropic = new BitSet();
        final BitSet fetched = new BitSet();
        final BitSet fetchedAtVaryingLevel = new BitSet();
        private final BitSet constants = new BitSet();

        Reads(Program program) {
            this.program = program;
            scan(program.body());
        }

        private void scan(List<Statement> statements) {
            for (Statement statement : statements) {
                if (statement instanceof Statement.Constant constant) {
                    constants.set(constant.id());
                } else if (statement instanceof Statement.Repeat loop) {
                    scan(loop.body());
                } else if (statement instanceof Statement.ReadTexture read && read.interpolated()) {
                    (read.operands().size() == 3 ? interpolated : anisotropic).set(read.slot());
                } else if (statement instanceof Statement.ReadTexture read) {
                    fetched.set(read.slot());
                    if (!constants.get(read.operands().get(2))) {
                        fetchedAtVaryingLevel.set(read.slot());
                    }
                }
            }
        }
    }

    StagePlanner(Driver driver, Predicate<Texture> canPack) {
        this.driver = driver;
        this.canPack = canPack;
    }

    /** Returns a program with like results that takes at most some texture units, its tables included, if that can be done. */
    StageProgram plan(BoundProgram bound, int mostUnits) {
        Program program = bound.program();
        if (program.textures().isEmpty()) {
            return new StageProgram(unrolled(bound), List.of());
        }
        Reads reads = reads(program, Set.of());
        Set<Integer> packed =
                choosePacked(bound, reads, mostUnits - (program.tables().isEmpty() ? 0 : 1));
        return new StageProgram(
                unrolled(bound.withProgram(reads(program, packed).program)), units(bound, reads, packed));
    }

    private BoundProgram unrolled(BoundProgram bound) {
        return driver.has(Trait.READS_TABLES_SLOWLY) ? Unroller.unroll(bound) : bound;
    }

    /** The driver's anisotropic filter would reach beyond a packed texture. */
    private Reads reads(Program program, Set<Integer> packed) {
        return driver.has(Trait.ANISOTROPIC_FILTER)
                ? rewritten.get(
                        new Key(program, packed), key -> new Reads(AnisotropicReads.substitute(program, packed)))
                : rewritten.get(new Key(program, Set.of()), key -> new Reads(program));
    }

    private Set<Integer> choosePacked(BoundProgram bound, Reads reads, int room) {
        if (units(bound, reads, Set.of()).size() <= room) {
            return Set.of();
        }
        List<Integer> largestFirst = IntStream.range(
                        0, bound.program().textures().size())
                .boxed()
                .filter(slot -> canPack.test(bound.texture(slot)))
                .sorted(Comparator.comparing(
                        slot -> bound.texture(slot).levels().get(0), PACKING_ORDER.reversed()))
                .toList();
        Set<Integer> packed = new HashSet<>(largestFirst);
        for (Integer slot : largestFirst) {
            packed.remove(slot);
            if (units(bound, reads, packed).size() > room) {
                packed.add(slot);
            }
        }
        return packed;
    }

    private List<TextureUnit> units(BoundProgram bound, Reads reads, Set<Integer> packed) {
        List<TextureUnit> units = new ArrayList<>();
        Map<TexelFormat, List<Integer>> atlases = new EnumMap<>(TexelFormat.class);
        for (int slot = 0; slot < bound.program().textures().size(); slot++) {
            Texture texture = bound.texture(slot);
            if (packed.contains(slot)) {
                atlases.computeIfAbsent(TexelFormat.of(texture), format -> new ArrayList<>())
                        .add(slot);
                continue;
            }
            boolean needsAtlas = driver.has(Trait.SHARES_LEVELS)
                    && reads.fetchedAtVaryingLevel.get(slot)
                    && texture.levels().size() > 1;
            if (needsAtlas) {
                units.add(new TextureUnit(Form.ATLAS, List.of(slot)));
            }
            if (reads.interpolated.get(slot) || (reads.fetched.get(slot) && !needsAtlas)) {
                units.add(new TextureUnit(Form.PYRAMID, List.of(slot)));
            }
            if (reads.anisotropic.get(slot)) {
                units.add(new TextureUnit(Form.ANISOTROPIC, List.of(slot)));
            }
        }
        atlases.values().forEach(slots -> units.add(new TextureUnit(Form.ATLAS, slots)));
        return units;
    }
}
