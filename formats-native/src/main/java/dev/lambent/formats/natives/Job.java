package dev.lambent.formats.natives;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a decoder process is asked to do.
 *
 * @param kind the decoder
 * @param input the data to decode
 * @param arguments what else that decoder reads
 * @param files the content of the other files that it may ask for
 * @param declaredBytes the memory that follows from sizes which other limits have already accepted
 */
record Job(
        Kind kind,
        ByteBuffer input,
        Wire.Content arguments,
        Function<String, Optional<byte[]>> files,
        long declaredBytes) {
    /** {@link ChildWorker} has a case for each. */
    enum Kind {
        ASSIMP,
        DRACO,
        KTX2,
        MESHOPT
    }

    /** Returns a job that needs no other file. */
    static Job of(Kind kind, byte[] input, Wire.Content arguments, long declaredBytes) {
        return new Job(kind, ByteBuffer.wrap(input), arguments, name -> Optional.empty(), declaredBytes);
    }
}
