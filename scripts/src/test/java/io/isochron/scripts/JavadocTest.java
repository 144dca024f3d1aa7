package io.isochron.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Everything that is promised has a comment, and passes doclint. A sentence may stand in for the tags. */
class JavadocTest {
    @Test
    void publicApiIsDocumented() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("api", "engine", "plugins/testkit")) {
            Path root = Run.ROOT.resolve(module + "/src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .filter(file -> !root.relativize(file).toString().contains("internal"))
                        .forEach(sources::add);
            }
        }
        assertEquals(List.of(), complaints(sources));
    }

    @Test
    void aMissingCommentAndADeadLinkAreFound(@TempDir Path directory) throws IOException {
        String text = "/** See {@link Gone}. */ public interface Bare { void method(); }";
        List<String> found = complaints(List.of(Files.writeString(directory.resolve("Bare.java"), text)));
        assertEquals(List.of("Bare.java:1: reference not found", "Bare.java:1: no comment"), found);
    }

    private static List<String> complaints(List<Path> sources) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> heard = new DiagnosticCollector<>();
        List<String> options = List.of("-Xdoclint:all/protected", "-Xmaxwarns", "100000", "-proc:none");
        try (StandardJavaFileManager disk = javac.getStandardFileManager(heard, Locale.ROOT, StandardCharsets.UTF_8)) {
            ((JavacTask) javac.getTask(null, disk, heard, options, null, disk.getJavaFileObjectsFromPaths(sources)))
                    .analyze();
        }
        return heard.getDiagnostics().stream()
                .filter(said -> said.getSource() != null
                        && !said.getMessage(Locale.ROOT).startsWith("no @"))
                .map(said -> Path.of(said.getSource().toUri()).getFileName() + ":" + said.getLineNumber() + ": "
                        + said.getMessage(Locale.ROOT))
                .toList();
    }
}
