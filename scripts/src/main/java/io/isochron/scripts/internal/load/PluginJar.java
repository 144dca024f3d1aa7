package io.isochron.scripts.internal.load;

import io.isochron.api.InputException;
import io.isochron.api.Plugin;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What a jar holds.
 *
 * @param origin the file that the user named
 * @param services for each interface, the classes that its service file lists
 */
record PluginJar(Path origin, Path path, List<String> classes, Map<String, List<String>> services) {
    static final String SERVICES = "META-INF/services/";

    static PluginJar read(Path origin, Path path) throws IOException {
        List<String> classes = new ArrayList<>();
        Map<String, List<String>> services = new TreeMap<>();
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.startsWith(SERVICES + "io.isochron.")) {
                    String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    services.put(name.substring(SERVICES.length()), listed(text));
                } else if (name.endsWith(".class") && !name.contains("-")) {
                    classes.add(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
                }
            }
        } catch (ZipException e) {
            throw fault(origin, "is neither a .java file nor a sound jar: " + e.getMessage());
        }
        return new PluginJar(origin, path.toAbsolutePath(), classes, services);
    }

    private static List<String> listed(String serviceFile) {
        return serviceFile
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    static InputException fault(Path origin, String what) {
        return new InputException("plug-in " + origin + " " + what);
    }

    boolean provides(String className) {
        return services.values().stream().anyMatch(listed -> listed.contains(className));
    }

    /** Makes each plug-in, and returns their kinds. A jar without any is a library for the others. */
    List<Class<? extends Plugin>> check(ClassLoader loader) {
        List<Class<? extends Plugin>> kinds = new ArrayList<>();
        services.forEach((service, listed) -> {
            Class<? extends Plugin> kind = Kinds.load(service, loader)
                    .orElseThrow(() -> fault(origin, "has " + SERVICES + service + ", but there is no such interface"));
            for (String name : listed) {
                make(name, kind, loader);
                kinds.add(kind);
            }
        });
        if (kinds.isEmpty()) {
            refuseUnlisted(loader);
        }
        return kinds;
    }

    private void refuseUnlisted(ClassLoader loader) {
        for (String name : classes) {
            Optional<Class<?>> kind = Kinds.load(name, loader)
                    .filter(Kinds::isOffered)
                    .flatMap(type -> Kinds.of(type).stream().findFirst());
            if (kind.isPresent()) {
                throw fault(
                        origin,
                        "lacks the file " + SERVICES + kind.get().getName() + ", with the line " + name + " in it");
            }
        }
    }

    private void make(String name, Class<? extends Plugin> kind, ClassLoader loader) {
        String chosen;
        try {
            Class<?> type = Class.forName(name, true, loader);
            if (!kind.isAssignableFrom(type)) {
                throw fault(origin, "lists " + name + ", which is not a " + kind.getSimpleName());
            }
            Plugin plugin = kind.cast(type.getConstructor().newInstance());
            chosen = describe(plugin);
        } catch (ClassNotFoundException e) {
            throw fault(origin, "lists " + name + " in a service file, but has no such class");
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw threw(name, e.getCause() == null ? e : e.getCause());
        } catch (ReflectiveOperationException e) {
            throw fault(origin, "needs " + name + " to be public, with a public constructor without arguments");
        } catch (UnsupportedClassVersionError e) {
            throw fault(
                    origin,
                    "was built for a newer Java than " + Runtime.version().feature());
        } catch (LinkageError e) {
            throw fault(origin, "cannot load " + name + ": " + e + ". Give the jars that it needs to --plugin too");
        }
        if (chosen == null || chosen.isBlank()) {
            throw fault(origin, "has no name: " + name + ".name() returned " + (chosen == null ? "null" : "a blank"));
        }
    }

    /** Asks for all that a list of plug-ins shows, and returns the name. */
    private String describe(Plugin plugin) {
        try {
            if (plugin.description() == null || plugin.parameters() == null) {
                throw new IllegalStateException("description() or parameters() returned null");
            }
            return plugin.name();
        } catch (RuntimeException e) {
            throw threw(plugin.getClass().getName(), e);
        }
    }

    private InputException threw(String name, Throwable thrown) {
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> classes.contains(frame.getClassName()))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return fault(origin, "failed to start: " + name + " threw " + thrown + place);
    }
}
