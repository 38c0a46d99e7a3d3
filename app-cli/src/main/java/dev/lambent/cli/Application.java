package dev.lambent.cli;

import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.Log;
import dev.lambent.internal.Version;
import dev.lambent.plugin.Plugins;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses a command line, runs the command that it names, and turns a failure into a message and a status. */
final class Application {
    private static final int SUCCESS = 0;
    private static final int FAILURE = 1;
    private static final int BAD_USAGE = 2;

    private final ProcessContext shell;
    private final Supplier<Plugins> discovery;
    private final IdentityHashMap<CommandSpec, Command> commands = new IdentityHashMap<>();
    private boolean verbose;

    Application(ProcessContext shell, Supplier<Plugins> discovery) {
        this.shell = shell;
        this.discovery = discovery;
    }

    /** Returns the exit status. */
    int run(String... arguments) {
        // Plugins are loaded before parsing, and their failures need a trace too.
        verbose = List.of(arguments).contains(Syntax.VERBOSE);
        try {
            Plugins plugins = loadPlugins(arguments);
            dispatch(new CommandLine(syntax(plugins, arguments)).parseArgs(arguments), plugins);
            if (shell.out().checkError()) {
                throw new LambentException("cannot write to standard output");
            }
            return SUCCESS;
        } catch (ParameterException misuse) {
            shell.report(FailureMessages.describeUsage(misuse));
            shell.err()
                    .println("See \"" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
            return BAD_USAGE;
        } catch (RuntimeException | Error failure) {
            shell.report(FailureMessages.describe(failure));
            if (verbose) {
                failure.printStackTrace(shell.err());
            }
            return FAILURE;
        }
    }

    /** Plugins bring flags of their own, so the flags that name plugins are read in a pass that skips all others. */
    private Plugins loadPlugins(String... arguments) {
        CommandSpec syntax = Configuration.addPluginOptions(
                        CommandSpec.create().name("lambent").interpolateVariables(false))
                .addOption(Syntax.toggle("", "-h", "--help", "-V", "--version").build());
        syntax.parser()
                .unmatchedArgumentsAllowed(true)
                .overwrittenOptionsAllowed(true)
                .expandAtFiles(false);
        ParseResult parsed = new CommandLine(syntax).parseArgs(arguments);
        Invocation invocation = new Invocation(parsed, shell, discovery.get(), new TerminalDiagnostics());
        try {
            ConfigurationFiles.found(invocation).ifPresent(UntrustedConfiguration::warnOfPlugins);
            return Configuration.withJars(invocation);
        } catch (LambentException broken) {
            if (!parsed.hasMatchedOption("--help")) {
                throw broken;
            }
            // Whoever has a broken configuration needs the help most.
            invocation.log().warn(FailureMessages.describe(broken));
            return invocation.plugins();
        }
    }

    private CommandSpec syntax(Plugins plugins, String... arguments) {
        CommandSpec root = Syntax.command("lambent", "Renders 3D models and scenes")
                .addOption(Syntax.toggle("Show the version", "-V", "--version")
                        .versionHelp(true)
                        .build());
        add(root, new RenderCommand(), plugins);
        if (RenderCommand.isNamedBy(List.of(arguments))) {
            // The other commands would add a twentieth of a second to a picture.
            return root;
        }
        add(root, new ViewCommand(), plugins);
        add(root, new BatchCommand(), plugins);
        add(root, new SheetCommand(), plugins);
        add(root, new CompareCommand(), plugins);
        add(root, new BenchCommand(), plugins);
        add(root, new BakeCommand(), plugins);
        add(root, new FitCommand(), plugins);
        add(root, new InfoCommand(), plugins);
        add(root, new DevicesCommand(), plugins);
        CommandSpec group = Syntax.command("plugins", "List, start and inspect plugins");
        add(group, new PluginsListCommand(), plugins);
        add(group, new PluginsNewCommand(), plugins);
        add(group, new PluginsDescribeCommand(), plugins);
        add(group, new PluginsCheckCommand(), plugins);
        add(group, new PluginsPlotCommand(), plugins);
        add(group, new PluginsSourceCommand(), plugins);
        add(group, PluginsDocumentCommand.REFERENCE, plugins);
        add(group, PluginsDocumentCommand.SCHEMA, plugins);
        root.addSubcommand(group.name(), group);
        add(root, ShellDocumentCommand.COMPLETION, plugins);
        add(root, ShellDocumentCommand.MANUAL, plugins);
        return root;
    }

    private void add(CommandSpec parent, Command command, Plugins plugins) {
        CommandSpec syntax = command.syntax(plugins);
        commands.put(syntax, command);
        parent.addSubcommand(syntax.name(), syntax);
    }

    private void dispatch(ParseResult parsed, Plugins plugins) {
        CommandSpec syntax = parsed.commandSpec();
        Command command = commands.get(syntax);
        verbose |= parsed.hasMatchedOption(Syntax.VERBOSE);
        if (parsed.isUsageHelpRequested()) {
            OptionGroups.printHelp(syntax, plugins, shell.out());
        } else if (parsed.isVersionHelpRequested()) {
            shell.out().println("lambent " + Version.current());
        } else if (parsed.hasSubcommand()) {
            dispatch(parsed.subcommand(), plugins);
        } else if (command != null) {
            Log.setQuiet(!verbose);
            Log.of(Application.class).debug(() -> "Lambent " + Version.current() + " on Java " + Runtime.version());
            command.run(new Invocation(parsed, shell, plugins, new TerminalDiagnostics()));
        } else {
            throw new ParameterException(
                    syntax.commandLine(),
                    "name a command: " + String.join(", ", syntax.subcommands().keySet()));
        }
    }
}
