package dev.lambent.batch;

import java.util.List;

/** What became of one model: a line of {@code results.jsonl}. */
public final class Result {
    final String name;
    final String input;
    final String error;
    final Provenance provenance;
    final List<FileStamp> outputs;

    /** The id under which the outputs wait for their names, or empty once they have them. */
    final String staging;

    /**
     * What a picture was made from, and how that went.
     *
     * @param spec the digest of the {@link BatchSpec}, stored under the key {@code recipe}
     * @param sources the files that were read
     * @param missing the references that led to no file
     * @param warnings what the renderer said
     * @param seconds from reading to writing, with any wait for the renderer
     */
    record Provenance(
            String spec, List<FileStamp> sources, List<String> missing, List<String> warnings, double seconds) {}

    /** With an error that is not empty, the outputs are those left from the last good run. */
    Result(String name, String input, String error, Provenance provenance, List<FileStamp> outputs) {
        this(name, input, error, provenance, outputs, "");
    }

    private Result(
            String name, String input, String error, Provenance provenance, List<FileStamp> outputs, String staging) {
        this.staging = staging;
        this.name = name;
        this.input = input;
        this.error = error;
        this.provenance = provenance;
        this.outputs = List.copyOf(outputs);
    }

    /**
     * Returns the result on a line.
     *
     * @throws IllegalArgumentException if it holds none, or one in a later format
     */
    public static Result parse(String line) {
        return ResultJson.read(line);
    }

    /** Returns it as one line of JSON, without the line's end. */
    public String toLine() {
        return ResultJson.write(this);
    }

    Result stagedAs(String id) {
        return new Result(name, input, error, provenance, outputs, id);
    }

    /** Returns this as it goes into the record. */
    Result settled(String finalError, List<FileStamp> finalOutputs) {
        return new Result(name, input, finalError, provenance, finalOutputs);
    }

    boolean isStaged() {
        return !staging.isEmpty();
    }

    boolean failed() {
        return !error.isEmpty();
    }
}
