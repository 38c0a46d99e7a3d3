/** JUnit 5 contracts for plugin authors. */
module dev.lambent.testkit {
    requires transitive dev.lambent.conformance;
    requires transitive org.junit.jupiter.api;

    exports dev.lambent.testkit;
}
