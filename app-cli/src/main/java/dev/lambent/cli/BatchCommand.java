package dev.lambent.cli;

import dev.lambent.batch.BatchLedger;
import dev.lambent.batch.BatchSettings;
import dev.lambent.batch.BatchSpec;
import dev.lambent.batch.Digests;
import dev.lambent.batch.FolderLock;
import dev.lambent.batch.InputCollector;
import dev.lambent.batch.LocalRun;
import dev.lambent.batch.OutputFolder;
import dev.lambent.batch.PathResolver;
import dev.lambent.batch.Worker;
import dev.lambent.diagnostics.LambentException;
import dev.lambent.internal.Log;
import dev.lambent.plugin.Plugins;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code lambent batch}: draws a collection of models. */
final class BatchCommand implements Command {
    @Override
    public CommandSpec syntax(Plugins plugins) {
        CommandSpec command = Syntax.command("batch", "Draw thumbnails or multi-view data sets of many models")
                .addPositional(PositionalParamSpec.builder()
                        .arity("1..*")
                        .required(true)
                        .type(String[].class)
                        .paramLabel("INPUT")
                        .description(
                                "A model, a folder of models, a .txt list of either, or - for a list on standard input")
                        .build())
                .addOption(Syntax.file("The folder to fill", "-o", SceneFiles.OUTPUT).toBuilder()
                        .paramLabel("DIR")
                        .required(true)
                        .build());
        BatchSettings.all().forEach(setting -> command.addOption(Syntax.flag(setting)));
        return Configuration.addOptions(command, plugins);
    }

    @Override
    @SuppressWarnings("try") // The lock is only held.
    public void run(Invocation invocation) {
        Configuration configuration = Configuration.of(invocation);
        BatchSpec spec = new BatchSpec(
                configuration.file(),
                configuration.overrides(),
                invocation.flags(BatchSettings.all()),
                Configuration.jars(invocation).map(Digests::ofJars).orElse(""));
        OutputFolder folder =
                new OutputFolder(invocation.file(SceneFiles.OUTPUT).orElseThrow());
        ProcessContext shell = invocation.shell();
        try (Worker worker = new Worker(invocation.plugins(), spec, folder, PathResolver.PLAIN, invocation.log())) {
            worker.rehearse();
            InputCollector inputs = inputs(invocation, folder);
            folder.create();
            try (FolderLock lock = new FolderLock(folder);
                    BatchLedger batch =
                            new BatchLedger(inputs, folder, Optional.empty(), PathResolver.PLAIN, shell::report)) {
                try (ProgressBar bar = ProgressBar.of(invocation, batch.items().size() + " models")) {
                    LocalRun.run(batch, worker, spec, bar, invocation.log());
                }
                batch.finish();
                shell.out().println(Log.printable(batch.summary()));
                batch.checkAllDone();
            }
        }
    }

    private static InputCollector inputs(Invocation invocation, OutputFolder folder) {
        InputCollector inputs = new InputCollector(invocation.plugins(), folder, PathResolver.PLAIN);
        for (String argument : invocation.arguments().matchedPositionalValue(0, new String[0])) {
            if (argument.equals("-")) {
                inputs.addList(
                        standardInput(), "standard input", invocation.shell().folder());
            } else {
                inputs.add(invocation.path(argument, "INPUT"));
            }
        }
        inputs.checkNotEmpty();
        return inputs;
    }

    private static byte[] standardInput() {
        try {
            return System.in.readAllBytes();
        } catch (IOException failure) {
            throw new LambentException("cannot read standard input: " + LambentException.reason(failure), failure);
        }
    }
}
