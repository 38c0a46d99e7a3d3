/** The scene model, the expression language, the plugin interfaces and the renderer. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module dev.lambent.core {
    requires static transitive org.jspecify;

    exports dev.lambent.backend;
    exports dev.lambent.diagnostics;
    exports dev.lambent.expr;
    exports dev.lambent.glsl;
    exports dev.lambent.image;
    exports dev.lambent.io;
    exports dev.lambent.math;
    exports dev.lambent.plugin;
    exports dev.lambent.program;
    exports dev.lambent.scene;
    exports dev.lambent.settings;

    uses dev.lambent.plugin.Plugin;
}
