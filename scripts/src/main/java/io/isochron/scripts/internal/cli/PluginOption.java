package io.isochron.scripts.internal.cli;

import io.isochron.engine.Isochron;
import io.isochron.scripts.internal.load.PluginLoader;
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
        ClassLoader own = PluginOption.class.getClassLoader();
        if (paths.isEmpty()) {
            return new Loaded(Isochron.load(own), own);
        }
        PluginLoader loader = PluginLoader.of(paths, own);
        Isochron isochron = Isochron.load(loader);
        // Two of one name are refused now, not when the script first needs that kind.
        loader.kinds().forEach(isochron::plugins);
        return new Loaded(isochron, loader);
    }
}
