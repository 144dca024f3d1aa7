package io.isochron.scripts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a script can say, checked against exact answers. */
class ScriptTest {
    private static final String GRID = "const grid = { x: [0, 1, 21], y: [0, 2, 31] };\n";

    @TempDir
    Path directory;

    @Test
    void definitionsArriveAsNumbersOrText() {
        Run run = Run.script(directory, "console.log(params)", "-D", "n=1e2", "-Dh=-.5", "-D", "s=a=b", "-D", "t=1f");
        assertEquals("{ n: 100, h: -0.5, s: \"a=b\", t: \"1f\" }", run.output());
    }

    @Test
    void standardOutputIsTheScriptsAlone() {
        Run run = Run.script(directory, GRID + """
                solve({ grid, sources: [[0, 0]] });
                console.log("%s is %d", "n", 3, [1, "é", { a: null }]);
                console.error("aside");
                """);
        assertEquals("n is 3 [1, \"é\", { a: null }]", run.output());
        assertEquals("aside", run.err().strip());
    }

    @Test
    void scriptsMayBeSloppyOrModulesOrSavedOnWindows() throws IOException {
        assertEquals(
                "1",
                Run.script(directory, "undeclared = 1; console.log(undeclared)").output());
        Files.writeString(directory.resolve("two.js"), "export default 2;");
        assertEquals(
                "2",
                Run.script(directory, "import two from './two.js'; console.log(await two)")
                        .output());
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            Path file = Files.writeString(directory.resolve("w.js"), "\ufeff// é\r\nconsole.log(3)\r\n", charset);
            assertEquals("3", Run.file(directory, file).output());
        }
    }

    @Test
    void eachFunctionIsCalledOnceAtEachNode() {
        Run run = Run.script(directory, """
                const calls = {};
                const counted = (name, value) => (...x) => ((calls[name] ??= []).push(`${x}`), value);
                solve({
                  grid: { x: [0, 1, 5], y: [0, 1, 6], z: [0, 1, 7] }, sources: [[0.5, 0.4, 0.5]], method: "draft",
                  F: counted("F", 1), v: counted("v", [0.1, 0, 0]), fixed: counted("fixed"), obstacles: counted("o", false),
                });
                for (const points of Object.values(calls)) console.log(points.length, new Set(points).size);
                """);
        assertArrayEquals(new double[] {210, 210, 210, 210, 210, 210, 210, 210}, run.numbers());
    }

    /** The plane wave T = x + 2 y + 3 z, in a flow that varies, is exact in every scheme. */
    @Test
    void vectorsMayBeOneFunctionOrOneCoefficientForEachAxis() {
        Run run = Run.script(directory, """
                const exact = (x, y, z) => x + 2 * y + 3 * z;
                const problem = {
                  grid: { x: [0, 1, 9], y: [0, 1, 10], z: [0, 1, 11] },
                  F: (x, y, z) => (1 - 0.05 * z - 2 * 0.02 - 3 * 0.03 * x) / Math.sqrt(14),
                  fixed: (x, y, z) => (x * y * z === 0 ? exact(x, y, z) : undefined),
                  method: { preset: "paper", reconstruction: "first-order", tolerance: 1e-13 },
                };
                for (const v of [(x, y, z) => [0.05 * z, 0.02, 0.03 * x], [(x, y, z) => 0.05 * z, 0.02, (x) => 0.03 * x]])
                  console.log(solve({ ...problem, v }).errors(exact).linf);
                """);
        assertArrayEquals(new double[2], run.numbers(), 1e-10);
    }

    @Test
    void aResultAnswersQuestions() {
        Run run = Run.script(directory, GRID + """
                const result = solve({ grid, slowness: 2, sources: [{ at: [0.1, 0.2], time: 5 }] });
                const ray = result.ray(0.4, 0.6);
                console.log(result.at(0.4, 0.6), result.at([0.4, 0.6]), result.T.at(0.4, 0.6), ...result.gradientAt(0.4, 0.6));
                console.log(ray.time, ray.length, ...ray.points[0], ...ray.points.at(-1));
                console.log(...Object.values(result.errors((x, y) => 6 + 2 * Math.hypot(x - 0.1, y - 0.2))));
                console.log(result.history.length - result.iterations, ...result.grid.y);
                """);
        double[] expected = {6, 6, 6, 1.2, 1.6, 6, 0.5, 0.1, 0.2, 0.4, 0.6, 1, 1, 1, 0, 0, 2, 31};
        assertArrayEquals(expected, run.numbers(), 1e-6);
    }

    @Test
    void objectsPrintWhatTheyAre() {
        List<String> lines = Run.script(directory, GRID + """
                        const result = solve({ grid, sources: [[0, 0]], obstacles: (x, y) => x === 1 && y === 2 });
                        console.log(result.grid);
                        console.log(result.T.map(Number.isFinite), `${result.T}`);
                        console.log(JSON.stringify(result.grid), Object.keys(result.seconds));
                        console.log(result);
                        """).output().lines().toList();
        String grid = "{ x: [0, 1, 21], y: [0, 2, 31] }";
        assertEquals(grid, lines.get(0));
        assertTrue(lines.get(1).startsWith("Field on " + grid + ", from 0 to 1 Field on"), lines.get(1));
        assertTrue(lines.get(1).endsWith("1 not finite"), lines.get(1));
        assertEquals("{\"x\":[0,1,21],\"y\":[0,2,31]} [\"sample\", \"solve\"]", lines.get(2));
        assertTrue(lines.get(3).startsWith("Result on " + grid + ": converged after"), lines.get(3));
    }

    @Test
    void aSavedFieldComesBackBitForBitAndServesAsAMedium() {
        Run run = Run.script(directory, GRID + """
                const first = solve({ grid, F: (x, y) => 1 + y, sources: [[0, 0]] });
                first.save("new/directory/t.h5");
                const T = read("new/directory/t.h5", { variable: "T" });
                const second = solve({ F: T.map(() => 4), sources: [[0, 0]] });
                console.log(first.errors(T).linf, second.at(0.3, 0.4), ...second.grid.y);
                """);
        assertEquals(0, run.numbers()[0]);
        assertArrayEquals(new double[] {0, 0.125, 0, 2, 31}, run.numbers(), 1e-9);
        String listing = Run.command(
                        "inspect", directory.resolve("new/directory/t.h5").toString())
                .output();
        assertTrue(listing.contains("T") && listing.contains("31"), listing);
    }

    /** The distance in the metric of an ellipse. */
    @Test
    void aHamiltonianMayBeAFunction() {
        Run run = Run.script(directory, """
                const problem = {
                  grid: { x: [0, 1, 15], y: [0, 1, 13] }, sources: [[0.5, 0.5]], f: 1,
                  hamiltonian: (p) => Math.hypot(2 * p[0], p[1]),
                };
                for (const _ of [1, 2]) console.log(solve(problem).errors((x, y) => Math.hypot((x - 0.5) / 2, y - 0.5)).linf);
                """);
        assertArrayEquals(new double[2], run.numbers(), 1e-7);
        assertEquals(
                1, run.err().lines().filter(line -> line.contains("In Java")).count(), run.err());
    }

    @Test
    void quietDropsTheNotes() {
        Run run = Run.script(directory, "", "-D", "unread=1", "--quiet");
        assertEquals(new Run(0, "", ""), run);
    }

    @Test
    void pluginsAreListedWithTheirParameters() {
        String listing = Run.command("plugins").output();
        for (String part : List.of("moving-fluid", "v_z", "weno9-z", "column-row", "outflow", "variable", ".vtkhdf")) {
            assertTrue(listing.contains(part), part);
        }
    }
}
