/** Renders collections of models. It serves the lambent command and the Spark job, and is no library. */
@SuppressWarnings("module")
module dev.lambent.batch {
    requires com.fasterxml.jackson.core;
    requires transitive dev.lambent.core;

    exports dev.lambent.batch to
            dev.lambent.cli;
}
