/** The scene model, the expression language, the plugin interfaces and the renderer. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic", "module"})
module dev.lambent.core {
    requires static transitive org.apiguardian.api;
    requires static transitive org.jspecify;
    // Only plugins that come as source need it.
    requires static java.compiler;
    requires transitive com.google.guice;
    requires transitive java.desktop;
    requires org.apache.logging.log4j;
    // Guice is an automatic module, so it cannot ask for these itself.
    requires com.google.common;
    requires jakarta.inject;

    exports dev.lambent;
    exports dev.lambent.backend;
    exports dev.lambent.camera;
    exports dev.lambent.diagnostics;
    exports dev.lambent.display;
    exports dev.lambent.effect;
    exports dev.lambent.expr;
    exports dev.lambent.fitting;
    exports dev.lambent.glsl;
    exports dev.lambent.image;
    exports dev.lambent.io;
    exports dev.lambent.light;
    exports dev.lambent.math;
    exports dev.lambent.output;
    exports dev.lambent.pipeline;
    exports dev.lambent.plugin;
    exports dev.lambent.probe;
    exports dev.lambent.program;
    exports dev.lambent.scene;
    exports dev.lambent.settings;
    exports dev.lambent.shape;
    exports dev.lambent.step;
    exports dev.lambent.surface;
    exports dev.lambent.texture;
    exports dev.lambent.files to
            dev.lambent.cli;
    exports dev.lambent.geometry to
            dev.lambent.formats;
    exports dev.lambent.internal to
            dev.lambent.backend.opengl,
            dev.lambent.backend.raytrace,
            dev.lambent.backend.software,
            dev.lambent.batch,
            dev.lambent.cli,
            dev.lambent.conformance,
            dev.lambent.formats,
            dev.lambent.kernels,
            dev.lambent.testkit;

    uses dev.lambent.plugin.Plugin;
    uses org.apache.logging.log4j.spi.Provider;
}
