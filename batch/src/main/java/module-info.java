/** Renders collections of models. */
module dev.lambent.batch {
    requires com.fasterxml.jackson.core;
    requires transitive dev.lambent.core;
}
