package io.isochron.scripts.internal.cli;

import io.isochron.api.io.Formats;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code isochron inspect}. */
@Command(name = "inspect", description = "List the variables, shapes, axes and ranges in a file.")
final class InspectCommand implements Runnable {
    @ParentCommand
    Main main;

    @Parameters(paramLabel = "FILE", description = "A file in any readable format.")
    Path file;

    @Option(
            names = "-D",
            paramLabel = "name=value",
            description = "An option of read, such as -D type=float32 -D shape=200,300 for a raw file.")
    Map<String, String> options = new LinkedHashMap<>();

    @Mixin
    PluginOption plugins = new PluginOption();

    @Override
    public void run() {
        Map<String, Object> typed = new LinkedHashMap<>();
        options.forEach((name, text) -> typed.put(name, typed(text)));
        main.out.println(
                Formats.load(plugins.load().loader()).inspect(file, typed).stripTrailing());
    }

    /** A whole number, a list of them, or else text. */
    private static Object typed(String text) {
        if (!text.matches("\\d{1,9}(,\\d{1,9})*,?")) {
            return text;
        }
        List<Integer> numbers = Stream.of(text.split(",")).map(Integer::valueOf).toList();
        return text.contains(",") ? numbers : numbers.get(0);
    }
}
