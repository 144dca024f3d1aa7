package io.isochron.scripts.internal.cli;

import io.isochron.api.InputException;
import io.isochron.engine.Isochron;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --plugin}, which turns paths into an engine and a class loader. */
final class PluginOption {
    @Option(names = "--plugin", paramLabel = "JAR_OR_JAVA_FILE", description = "Load the plug-ins in this file.")
    List<Path> paths = new ArrayList<>();

    /** The engine with every plug-in, and the loader in which other services are found. */
    record Loaded(Isochron isochron, ClassLoader loader) {}

    Loaded load() {
        if (!paths.isEmpty()) {
            throw new InputException("this build cannot load " + paths.get(0));
        }
        ClassLoader loader = PluginOption.class.getClassLoader();
        return new Loaded(Isochron.load(loader), loader);
    }
}
