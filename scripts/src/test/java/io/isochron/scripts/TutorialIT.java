package io.isochron.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands of docs/extending.md, in an archive unpacked outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class TutorialIT {
    @TempDir
    static Path home;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        run("tar", "-xzf", System.getProperty("isochron.archive"), "--strip-components=1");
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Path out = home.resolve("out.txt");
        Path err = home.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        int status = builder.redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Run(status, Files.readString(out), Files.readString(err)).output();
    }

    @ParameterizedTest
    @CsvSource({"Drift, hamiltonian=drift", "Mapped, reconstruction=weno5-m"})
    void aShortFileShowsFifthOrder(String name, String choice) throws IOException, InterruptedException {
        String file = "scripts/examples/plugins/" + name + ".java";
        assertTrue(Files.readAllLines(home.resolve(file)).size() <= 25);
        String table = run("./isochron", "run", "scripts/examples/plugins/study.js", "--plugin", file, "-D", choice);
        assertTrue(TutorialTest.order(home) >= 4.5, table);
    }

    @Test
    void theEngineRunsFromPlainJava() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String time =
                run(java, "--add-modules", "jdk.incubator.vector", "-cp", "lib/*", "scripts/examples/Embedded.java");
        assertEquals(Math.log(2), Double.parseDouble(time), 1e-7);
    }
}
