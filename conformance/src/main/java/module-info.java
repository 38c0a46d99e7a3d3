/** The checks that every plugin should pass. They need no test framework. */
module dev.lambent.conformance {
    requires transitive dev.lambent.core;

    exports dev.lambent.conformance;
}
