package io.isochron.scripts.internal.load;

import io.isochron.api.InputException;
import io.isochron.api.Plugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One class loader for all the user's plug-ins. A Java file becomes a temporary jar, so the rest sees only jars. */
public final class PluginLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final List<PluginJar> jars = new ArrayList<>();
    private final Set<Class<? extends Plugin>> kinds = new LinkedHashSet<>();

    private PluginLoader(ClassLoader parent) {
        super("plug-ins", new URL[0], parent);
    }

    /**
     * Loads the files, and makes each plug-in once, so that a broken one is refused before any work is done.
     *
     * @throws InputException naming the file and the cause
     */
    public static PluginLoader of(List<Path> files, ClassLoader parent) {
        PluginLoader loader = new PluginLoader(parent);
        Map<Path, Path> distinct = new LinkedHashMap<>();
        files.forEach(file -> distinct.putIfAbsent(located(file), file));
        List<Path> given = List.copyOf(distinct.values());
        List<Path> libraries = given.stream().filter(file -> !isSource(file)).toList();
        libraries.forEach(file -> loader.add(file, libraries));
        given.stream().filter(PluginLoader::isSource).forEach(file -> loader.add(file, libraries));
        loader.refuseHiddenClasses();
        loader.jars.forEach(jar -> loader.kinds.addAll(jar.check(loader)));
        if (loader.kinds.isEmpty()) {
            throw PluginJar.fault(files.get(0), "holds no plug-in");
        }
        return loader;
    }

    /** The jars that another process needs for the plug-ins of this loader. Equal sources give equal bytes. */
    public static List<Path> jars(ClassLoader loader) {
        return loader instanceof PluginLoader own
                ? own.jars.stream().map(PluginJar::path).toList()
                : List.of();
    }

    /** The extension points to which the files add. */
    public List<Class<? extends Plugin>> kinds() {
        return List.copyOf(kinds);
    }

    private static Path located(Path file) {
        if (Files.isDirectory(file)) {
            throw PluginJar.fault(file, "is a directory; give a .jar or a .java file");
        }
        if (!Files.exists(file)) {
            throw PluginJar.fault(file, "does not exist");
        }
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw PluginJar.fault(file, "cannot be read: " + e);
        }
    }

    private static boolean isSource(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".java");
    }

    private void add(Path file, List<Path> libraries) {
        try {
            PluginJar jar = PluginJar.read(file, isSource(file) ? SourceJar.build(file, libraries, this) : file);
            addURL(jar.path().toUri().toURL());
            jars.add(jar);
        } catch (IOException e) {
            throw PluginJar.fault(file, "cannot be loaded: " + e);
        }
    }

    /** Of two classes of one name, Java would take the first and say nothing. */
    private void refuseHiddenClasses() {
        Map<String, PluginJar> owners = new HashMap<>();
        for (PluginJar jar : jars) {
            for (String name : jar.classes()) {
                PluginJar other = owners.putIfAbsent(name, jar);
                // Two jars may well carry the same library.
                boolean own = isSource(jar.origin()) || jar.provides(name);
                if (other != null && (own || other.provides(name))) {
                    throw PluginJar.fault(
                            jar.origin(),
                            "and " + other.origin() + " both hold a class " + name + "; rename one, or leave it out");
                }
                if (own && getParent().getResource(name.replace('.', '/') + ".class") != null) {
                    throw PluginJar.fault(
                            jar.origin(), "holds a class " + name + ", which Isochron has too; change its package");
                }
            }
        }
    }
}
