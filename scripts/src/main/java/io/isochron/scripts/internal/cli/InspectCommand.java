package io.isochron.scripts.internal.cli;

import io.isochron.api.io.Formats;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code isochron inspect}. */
@Command(name = "inspect", description = "List the variables, shapes, axes and ranges in a file.")
final class InspectCommand implements Runnable {
    @ParentCommand
    Main main;

    @Parameters(paramLabel = "FILE", description = "A file in any readable format.")
    Path file;

    @Mixin
    PluginOption plugins = new PluginOption();

    @Override
    public void run() {
        main.out.println(
                Formats.load(plugins.load().loader()).inspect(file, Map.of()).stripTrailing());
    }
}
