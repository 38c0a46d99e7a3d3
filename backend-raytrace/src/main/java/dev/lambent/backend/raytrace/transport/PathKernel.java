package dev.lambent.backend.raytrace.transport;

import dev.lambent.backend.ProgramTemplate;
import dev.lambent.kernels.BoundKernel;
import dev.lambent.kernels.Kernels;
import dev.lambent.kernels.LaneBatch;
import dev.lambent.program.Bindings;
import dev.lambent.program.BoundProgram;
import dev.lambent.program.Evaluator;
import dev.lambent.program.Input;
import dev.lambent.program.NonFinite;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A program that reads and writes the fields of paths. It is compiled when it first runs. Thread-safe. */
final class PathKernel {
    /** The results that are light, or a factor on it. Others, such as a distance, may well be infinite. */
    private static final List<Field> LIGHT = List.of(
            Field.LAMP_RADIANCE,
            Field.REFLECTED,
            Field.TRANSMITTED,
            Field.FILL,
            Field.BSDF_WEIGHT,
            Field.EMISSION,
            Field.OPACITY,
            Field.MIRRORED,
            Field.PAINTED,
            Field.DIRECT_GAIN,
            Field.FOG_ADDED);

    /** The fields that it reads. */
    final Set<Field> reads;

    /** The fields whose slopes it reads. */
    final Set<Field> slopes;

    private final ProgramTemplate template;
    private final BoundProgram program;
    private final Kernels kernels;
    private final int[] inputs;
    private final int[] outputs;

    /** The indices of the outputs that must be finite. */
    private final int[] watched;

    /** Whether it reads more of a surface than every hit gets. */
    private final boolean detailed;

    /** Its results, if they are the same for every path. */
    private final float @Nullable [] constants;

    private volatile @Nullable BoundKernel compiled;

    PathKernel(ProgramTemplate template, int[] outputs, Kernels kernels) {
        this.template = template;
        program = template.bind();
        this.outputs = outputs;
        this.kernels = kernels;
        watched = IntStream.range(0, outputs.length)
                .filter(i -> LIGHT.stream()
                        .anyMatch(field -> outputs[i] >= field.at() && outputs[i] < field.at() + field.size()))
                .toArray();
        List<Input> read = program.program().inputs();
        reads = read.stream().map(Field::of).collect(Collectors.toUnmodifiableSet());
        slopes = read.stream()
                .filter(input -> input.form() != Input.Form.VALUE)
                .map(Field::of)
                .collect(Collectors.toUnmodifiableSet());
        inputs = read.stream().mapToInt(Field::indexOf).toArray();
        detailed = Arrays.stream(inputs)
                .anyMatch(at -> at >= Field.DX || (at >= Field.UV.at() && at < Field.FACE_NORMAL.at()));
        constants = evaluateIfConstant(program);
    }

    private PathKernel(PathKernel original, Bindings[] numbers) {
        template = original.template;
        program = template.bind(numbers);
        outputs = original.outputs;
        watched = original.watched;
        kernels = original.kernels;
        reads = original.reads;
        slopes = original.slopes;
        inputs = original.inputs;
        detailed = original.detailed;
        constants = evaluateIfConstant(program);
    }

    private static float @Nullable [] evaluateIfConstant(BoundProgram program) {
        return program.program().inputs().isEmpty() ? new Evaluator(program).evaluate(input -> 0) : null;
    }

    /** Returns the same program with the numbers of another material, light or lighting. */
    PathKernel withNumbers(Bindings... numbers) {
        return new PathKernel(this, numbers);
    }

    boolean writes(Field field) {
        return Arrays.stream(outputs).anyMatch(at -> at == field.at());
    }

    /** Returns whether it gives zero for a field, whatever the path. */
    boolean isAlwaysZero(Field field) {
        if (constants == null) {
            return false;
        }
        for (int i = 0; i < outputs.length; i++) {
            if (outputs[i] >= field.at() && outputs[i] < field.at() + field.size() && constants[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a field of one number may be above 1 for some path. */
    boolean isAboveOne(Field field) {
        return IntStream.range(0, outputs.length)
                .anyMatch(i -> outputs[i] == field.at() && (constants == null || constants[i] > 1));
    }

    void run(LaneBatch batch, PathState[] paths, int from, int to) {
        if (constants != null) {
            for (int i = from; i < to; i++) {
                float[] values = paths[i].values;
                for (int output = 0; output < outputs.length; output++) {
                    values[outputs[output]] = constants[output];
                }
            }
            for (int output : watched) {
                if (from < to && !Float.isFinite(constants[output])) {
                    explain(paths[from]);
                }
            }
        } else if (from < to) {
            batch.load(compiled());
            for (int start = from; start < to; start += LaneBatch.CAPACITY) {
                runBatch(batch, paths, start, Math.min(LaneBatch.CAPACITY, to - start));
            }
        }
    }

    private void runBatch(LaneBatch batch, PathState[] paths, int start, int lanes) {
        for (int lane = 0; detailed && lane < lanes; lane++) {
            paths[start + lane].addDetail();
        }
        for (int slot = 0; slot < inputs.length; slot++) {
            float[] row = batch.input(slot);
            int at = inputs[slot];
            for (int lane = 0; lane < lanes; lane++) {
                row[lane] = paths[start + lane].values[at];
            }
        }
        batch.run(lanes);
        for (int output : watched) {
            float[] row = batch.output(output);
            for (int lane = 0; lane < lanes; lane++) {
                if (!Float.isFinite(row[lane])) {
                    explain(paths[start + lane]);
                }
            }
        }
        for (int output = 0; output < outputs.length; output++) {
            float[] row = batch.output(output);
            int at = outputs[output];
            for (int lane = 0; lane < lanes; lane++) {
                paths[start + lane].values[at] = row[lane];
            }
        }
    }

    /** The path must still hold the inputs. */
    private void explain(PathState path) {
        SampleSums sums = path.sums;
        if (sums.searchesLeft > 0 && sums.fault == null) {
            sums.searchesLeft--;
            float[] given = new float[inputs.length];
            for (int slot = 0; slot < given.length; slot++) {
                given[slot] = path.values[inputs[slot]];
            }
            NonFinite.cause(program, given, IntStream.of(watched))
                    .ifPresent(cause -> sums.fault = new SampleSums.Fault(path.slot, cause));
        }
    }

    private BoundKernel compiled() {
        BoundKernel known = compiled;
        if (known == null) {
            known = kernels.compile(program.program()).bind(program);
            compiled = known;
        }
        return known;
    }
}
