/** The {@code lambent} command. */
module dev.lambent.cli {
    requires com.fasterxml.jackson.core;
    requires com.formdev.flatlaf;
    requires dev.lambent.batch;
    requires dev.lambent.conformance;
    requires dev.lambent.core;
    requires info.picocli;
    requires org.apache.logging.log4j;
    requires static org.objectweb.asm.commons;
}
