package io.isochron.scripts.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.scripts.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    static final String BASE = """
            const base = {
              grid: { x: [0, 2, 41], y: [0, 1, 31] },
              F: (x, y) => 1 + 0.5 * y,
              sources: [[0.3, 0.3], { at: [1.01, 0.52], time: 2 }, [1.7, 0.2]],
              receivers: [[0.11, 0.9], [1.9, 0.77]],
              method: "draft",
            };
            const rock = (x, y) => Math.hypot(x - 1, y - 0.5) < 0.15;
            """;

    @TempDir
    Path out;

    private Run run(String text, String... flags) {
        return Run.script(out, BASE + text, flags);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "method: 'auto', v: (x, y) => [0.2 * y, 0.1]",
                "method: { preset: 'paper', maxIterations: 20, allowUnconverged: true }",
                "obstacles: (x, y) => rock(x + 0.4, y)",
                "grid: { x: [0, 1, 9], y: [0, 1, 11], z: [0, 1, 13] }, sources: [[0, 0, 0], [0.4, 0.5, 0.6]],"
                        + " receivers: [[1, 1, 0.33]]"
            })
    void equalsTheSingleSolvesBitForBitOnAnyThreads(String change) {
        String text = "const { receivers, ...problem } = { ...base, " + change + " };\n";
        String singles = run(text + """
                console.log(JSON.stringify(problem.sources.map((source) => {
                  const result = solve({ ...problem, sources: [source] });
                  return receivers.map((point) => result.at(point));
                })));
                """).output();
        for (String threads : new String[] {"1", "3", "3"}) {
            String save = threads.equals("1") ? "" : ", save: 't.h5'";
            String table = "console.log(JSON.stringify(table({ ...problem, receivers" + save + " }).times))";
            assertEquals(singles, run(text + table, "--threads", threads).output());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void matchesTheExactTimesInAUniformFlowFromEitherEnd(boolean reciprocal) {
        Run run = run("console.log(...table({ ...base, F: 1, v: [0.4, 0], method: 'auto', reciprocal: " + reciprocal
                + " }).times.flat())");
        double[][] sources = {{0.3, 0.3, 0}, {1.01, 0.52, 2}, {1.7, 0.2, 0}};
        double[][] receivers = {{0.11, 0.9}, {1.9, 0.77}};
        double[] exact = new double[6];
        for (int k = 0; k < 6; k++) {
            double x = receivers[k % 2][0] - sources[k / 2][0];
            double y = receivers[k % 2][1] - sources[k / 2][1];
            exact[k] = sources[k / 2][2] + (Math.sqrt(x * x + 0.84 * y * y) - 0.4 * x) / 0.84;
        }
        assertArrayEquals(exact, run.numbers(), 1e-7);
        assertFalse(run.err().contains("reciprocal"), run.err());
    }

    @Test
    void takesSourcesAndReceiversFromFiles() throws IOException {
        Files.writeString(out.resolve("s.csv"), "x,y,time\n0.3,0.3,0\n1.01,0.52,2\n1.7,0.2,0\n");
        Files.writeString(out.resolve("r.csv"), "x,y,time\n0.11,0.9,5\n1.9,0.77,6\n");
        String print = "console.log(JSON.stringify(table({ ...base, %s }).times))";
        String expected = run(print.formatted("")).output();
        assertEquals(
                expected,
                run(print.formatted("sources: 's.csv', receivers: 'r.csv'")).output());
        assertEquals(
                expected, run(print.formatted("receivers: readPoints('r.csv')")).output());
    }

    @Test
    void offersReciprocityOnlyWhereItHolds() {
        assertTrue(run("table(base)").err().contains("reciprocal: true this table would take 2 solves"));
        String skew = "table({ ...base, F: null, grid: { x: [0, 2, 7], y: [0, 1, 5] },"
                + " hamiltonian: (p) => Math.hypot(p[0], p[1]) + 0.3 * p[0] - 1";
        Run plain = run(skew + " })");
        plain.output();
        assertFalse(plain.err().contains("reciprocal"), plain.err());
        run(skew + ", reciprocal: true })").assertFailed(2, "reciprocal: true does not apply");
    }

    @Test
    void aFailedSourceLosesNoOtherAndSetsTheExitStatus() {
        String text = """
                const { times, failed } = table({ ...base, obstacles: rock, save: "t.h5" });
                console.log(times.map((row) => row.every(Number.isFinite)).join(), failed[0].source, failed[0].status);
                """;
        Run first = run(text);
        first.assertFailed(2, "1 of 3 sources failed (1)", "inside an obstacle");
        assertEquals("true,false,true 1 2", first.out().strip());
        assertTrue(Files.exists(out.resolve("t.h5")));
        run(text).assertFailed(2, "2 of 3 sources were solved by an earlier run", "1 of 3 sources failed");
    }

    @Test
    void ifNoSourceIsSolvedTheEarlierFileStays() throws IOException {
        run("table({ ...base, save: 't.h5' })").output();
        byte[] good = Files.readAllBytes(out.resolve("t.h5"));
        run("table({ ...base, method: { preset: 'paper', maxIterations: 1 }, save: 't.h5' })")
                .assertFailed(3, "no source could be solved");
        assertArrayEquals(good, Files.readAllBytes(out.resolve("t.h5")));
        assertFalse(Files.exists(out.resolve("t.h5.parts")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F: (x, y) => 1 + 0.5 * y + (x == 2 && y == 1 ? 1e-12 : 0)  | medium
            obstacles: (x, y) => rock(x + 0.4, y)                      | medium
            grid: { x: [0, 2.5, 41], y: [0, 1, 31] }                   | medium
            method: { preset: "draft", allowUnconverged: true }        | method
            reciprocal: true                                           | method
            fields: true                                               | method
            receivers: [[1.9, 0.77], [0.11, 0.9]]                      | geometry
            sources: [[0.3, 0.3], [1.01, 0.52], [1.7, 0.2]]            | geometry
            """)
    void aChangeIsNoticedAndNamed(String change, String aspect) {
        run("table({ ...base, save: 't.h5' })").output();
        String print = "console.log(JSON.stringify(table({ ...base, " + change + ", save: '%s' }).times))";
        Run changed = run(print.formatted("t.h5"));
        assertTrue(changed.err().contains("was made with another " + aspect + ","), changed.err());
        assertEquals(run(print.formatted("fresh.h5")).output(), changed.output());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            recievers: []                  | Did you mean "receivers"
            receivers: null                | table needs receivers
            receivers: []                  | needs receivers
            receivers: [0.5, 0.5]          | an array of points
            receivers: [[3, 0.5]]          | receiver (3, 0.5) is outside
            receivers: [[0.5, 0.5, 0.5]]   | needs 2 coordinates
            sources: []                    | no source
            F: -1                          | F is -1
            fields: true                   | needs save
            fields: 1                      | true or false
            save: "t.csv"                  | must end in .h5
            save: "script.js/t.h5"         | cannot write
            method: { sweep: "colum" }     | Did you mean "column"
            """)
    void refusesBadInput(String change, String message) {
        run("table({ ...base, " + change + " })").assertFailed(2, message);
        assertArrayEquals(new String[] {"script.js"}, out.toFile().list());
    }

    @Test
    void refusesBadFlagsBeforeTheScriptRuns() {
        run("", "--master", "local[2]").assertFailed(2, "--master needs --runner spark");
        run("", "--runner", "locl").assertFailed(2, "Did you mean \"local\"");
        run("", "--runner", "spark").assertFailed(2, "Spark");
    }
}
