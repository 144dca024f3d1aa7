package io.isochron.scripts.internal.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes a temporary jar of one Java file, with the service files that its author was spared. */
final class SourceJar {
    /** A fixed date, so that a table can tell by the bytes whether a plug-in has changed. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private SourceJar() {}

    static Path build(Path source, List<Path> libraries, ClassLoader parent) throws IOException {
        // Asked here, since without the module the class Javac would not even load.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw PluginJar.fault(
                    source,
                    "needs a compiler, and the Java in " + System.getProperty("java.home")
                            + " has none. Set JAVA_HOME to a JDK, or give --plugin a jar");
        }
        Map<String, byte[]> classes = Javac.compile(source, libraries);
        Map<String, List<String>> services = services(source, classes, parent);
        Map<String, byte[]> entries = new TreeMap<>();
        classes.forEach((name, bytes) -> {
            boolean listed = services.values().stream().anyMatch(names -> names.contains(name));
            entries.put(name.replace('.', '/') + ".class", listed ? ClassFile.madePublic(bytes) : bytes);
        });
        services.forEach((kind, names) ->
                entries.put(PluginJar.SERVICES + kind, String.join("\n", names).getBytes(StandardCharsets.UTF_8)));
        return write(entries);
    }

    private static Map<String, List<String>> services(Path source, Map<String, byte[]> classes, ClassLoader parent) {
        ClassLoader trial = new Trial(classes, parent);
        List<Class<?>> offered = new ArrayList<>();
        for (String name : classes.keySet()) {
            Kinds.load(name, trial).filter(Kinds::isOffered).ifPresent(offered::add);
        }
        Map<String, List<String>> services = new TreeMap<>();
        for (Class<?> type : offered) {
            if (Kinds.hasPlainConstructor(type)) {
                Kinds.of(type)
                        .forEach(kind -> services.computeIfAbsent(kind.getName(), unused -> new ArrayList<>())
                                .add(type.getName()));
            }
        }
        for (Class<?> type : offered) {
            // Beside a plug-in of its kind, such a class may be its base, or what its with() returns.
            if (Kinds.of(type).stream().anyMatch(kind -> !services.containsKey(kind.getName()))) {
                throw PluginJar.fault(
                        source,
                        "needs " + type.getSimpleName() + (type.isMemberClass() ? " to be static, and" : "")
                                + " to have a constructor without arguments");
            }
        }
        if (services.isEmpty()) {
            throw PluginJar.fault(
                    source,
                    "holds no plug-in: no class that is neither abstract nor private implements Hamiltonian,"
                            + " Reconstruction, SweepStrategy, BoundaryTreatment, FieldReader or SolutionWriter");
        }
        return services;
    }

    private static Path write(Map<String, byte[]> entries) throws IOException {
        Path jar = Files.createTempFile("isochron-plugin-", ".jar");
        jar.toFile().deleteOnExit();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return jar;
    }

    /** Loads the classes only to look at them. Its own come first, so that one of a taken name is still seen. */
    private static final class Trial extends ClassLoader {
        private final Map<String, byte[]> classes;

        Trial(Map<String, byte[]> classes, ClassLoader parent) {
            super(parent);
            this.classes = classes;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            if (bytes == null) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
