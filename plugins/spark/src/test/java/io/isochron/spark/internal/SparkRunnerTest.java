package io.isochron.spark.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.InputException;
import io.isochron.api.Method;
import io.isochron.api.Problem;
import io.isochron.api.Source;
import io.isochron.api.scheme.PointHamiltonian;
import io.isochron.engine.Isochron;
import io.isochron.engine.internal.table.LocalRunner;
import io.isochron.engine.internal.table.Parts;
import io.isochron.engine.internal.table.Row;
import io.isochron.engine.internal.table.Runner;
import io.isochron.engine.internal.table.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With executors in this process. .ci/spark tries real ones. */
class SparkRunnerTest {
    private static final Isochron ISOCHRON = Isochron.load();
    private static final Runner.Workers SPARK = new SparkRunner().open("local[2]", List.of());
    private static final Grid GRID = Grid.of(Axis.even("x", 0, 2, 41), Axis.even("y", -1, 1, 31));
    private static final Problem PROBLEM = Problem.on(GRID)
            .with("F", Field.sample(GRID, x -> 2 + 0.5 * x[1]))
            .with("v_x", 0.3)
            .withObstacles(Field.sample(GRID, x -> Math.hypot(x[0] - 1, x[1]) < 0.3 ? 1 : 0))
            .withSources(List.of(Source.at(0.2, 0.1).startingAt(3), Source.at(1, 0), Source.at(1.7, -0.6)));

    @AfterAll
    static void stop() {
        SPARK.close();
    }

    private static Table table(Problem problem, boolean fields) {
        return new Table(problem, Method.preset("draft"), List.of(new double[] {1.9, 0.9}), fields, false);
    }

    private static Map<Integer, Row> solve(Runner.Workers workers, Table table) {
        Map<Integer, Row> rows = new ConcurrentSkipListMap<>();
        workers.solve(ISOCHRON, table, null, List.of(0, 1, 2), row -> rows.put(row.shot(), row));
        return rows;
    }

    @Test
    void givesTheLocalRowsWithTheirFailures() {
        Map<Integer, Row> local = solve(new LocalRunner(), table(PROBLEM, false));
        Map<Integer, Row> remote = solve(SPARK, table(PROBLEM, false));
        assertEquals(
                List.of(false, true, false),
                remote.values().stream().map(Row::failed).toList());
        local.forEach((shot, row) -> {
            assertEquals(row.outcome(), remote.get(shot).outcome());
            assertArrayEquals(row.times(), remote.get(shot).times());
        });
    }

    @Test
    void refusesFieldsWhereExecutorsCannotSeeTheParts(@TempDir Path directory) {
        Parts unseen = new Parts(directory.resolve("elsewhere"));
        InputException refusal = assertThrows(
                InputException.class, () -> SPARK.solve(ISOCHRON, table(PROBLEM, true), unseen, List.of(0), row -> {}));
        assertTrue(refusal.getMessage().contains("an executor cannot see"), refusal.getMessage());
    }

    @Test
    void refusesExecutorsThatLackAPlugin() {
        Isochron richer = ISOCHRON.withPlugin(new Scripted());
        InputException refusal = assertThrows(
                InputException.class, () -> SPARK.solve(richer, table(PROBLEM, false), null, List.of(0), row -> {}));
        assertTrue(refusal.getMessage().contains("another version"), refusal.getMessage());
    }

    @Test
    void refusesAHamiltonianInJavaScript() {
        Table table = table(PROBLEM.withHamiltonian("javascript"), false);
        InputException refusal =
                assertThrows(InputException.class, () -> SPARK.check(ISOCHRON.withPlugin(new Scripted()), table));
        assertTrue(refusal.getMessage().contains("cannot be sent to Spark"), refusal.getMessage());
    }

    private static final class Scripted extends PointHamiltonian {
        @Override
        public String name() {
            return "javascript";
        }

        @Override
        public double value(double[] p, double[] x, double[] c) {
            return Math.hypot(p[0], p[1]) - 1;
        }

        @Override
        public boolean isThreadSafe() {
            return false;
        }
    }
}
