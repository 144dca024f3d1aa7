package io.isochron.scripts.internal.load;

import io.isochron.api.Plugin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles one file in memory, against the API and the user's jars. */
final class Javac {
    private static final int ERRORS_SHOWN = 5;
    private static final String VECTORS = "jdk.incubator.vector";

    private Javac() {}

    /** The bytes of each class, by name. */
    static Map<String, byte[]> compile(Path file, List<Path> libraries) throws IOException {
        String text = decode(Files.readAllBytes(file));
        List<String> options = new ArrayList<>(List.of("-proc:none", "-nowarn"));
        if (text.contains(VECTORS)) {
            options.add("--add-modules=" + VECTORS);
        }
        List<Path> classPath = new ArrayList<>(List.of(home(Plugin.class), home(Nullable.class)));
        classPath.addAll(libraries);
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> heard = new DiagnosticCollector<>();
        try (StandardJavaFileManager disk = javac.getStandardFileManager(heard, Locale.ROOT, StandardCharsets.UTF_8)) {
            disk.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            Memory memory = new Memory(disk);
            if (!javac.getTask(Writer.nullWriter(), memory, heard, options, null, List.of(new Source(file, text)))
                    .call()) {
                throw PluginJar.fault(file, "does not compile:" + report(file, text, heard));
            }
            Map<String, byte[]> classes = new TreeMap<>();
            memory.written.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
            return classes;
        }
    }

    /** Editors on Windows put a byte order mark first, which javac refuses. */
    private static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && bytes[0] + bytes[1] == (byte) 0xfe + (byte) 0xff;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private static Path home(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static String report(Path file, String text, DiagnosticCollector<JavaFileObject> heard) {
        List<String> lines = text.lines().toList();
        var errors = heard.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .toList();
        StringBuilder report = new StringBuilder();
        for (var error : errors.subList(0, Math.min(errors.size(), ERRORS_SHOWN))) {
            int line = (int) error.getLineNumber();
            report.append('\n').append(file).append(line > 0 ? ":" + line : "").append(": ");
            report.append(error.getMessage(Locale.ROOT));
            if (line > 0 && line <= lines.size()) {
                report.append("\n    ").append(lines.get(line - 1).strip());
            }
        }
        return report + (errors.size() > ERRORS_SHOWN ? "\nand " + (errors.size() - ERRORS_SHOWN) + " more" : "");
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        /** The file may have any name, and any number of public classes. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.contains("-");
        }
    }

    private static final class Memory extends ForwardingJavaFileManager<StandardJavaFileManager> {
        final Map<String, ByteArrayOutputStream> written = new TreeMap<>();

        Memory(StandardJavaFileManager disk) {
            super(disk);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return written.computeIfAbsent(className, unused -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
