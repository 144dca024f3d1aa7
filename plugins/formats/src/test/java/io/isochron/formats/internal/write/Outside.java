package io.isochron.formats.internal.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's readers. A test that needs one that is not installed is skipped. */
final class Outside {
    private static final int MISSING = 77;

    private Outside() {}

    /** Runs assertions in the system's Python, with these modules, json, numpy as np, and the file as path. */
    static void python(String modules, Path file, String code) throws Exception {
        String head = """
                import json, sys
                path = sys.argv[1]
                try:
                    import numpy as np, %s
                except ImportError:
                    sys.exit(%d)
                """;
        run("/usr/bin/python3", "-c", head.formatted(modules, MISSING) + code, file.toString());
    }

    /** The output of a program, which must succeed. */
    static String run(String... command) throws Exception {
        assumeTrue(Files.isExecutable(Path.of(command[0])), command[0] + " is not installed");
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), java.nio.charset.StandardCharsets.UTF_8);
        assumeTrue(process.waitFor() != MISSING, "a Python library is not installed");
        assertEquals(0, process.exitValue(), output);
        return output;
    }
}
