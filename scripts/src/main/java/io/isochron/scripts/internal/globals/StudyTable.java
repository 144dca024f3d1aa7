package io.isochron.scripts.internal.globals;

import io.isochron.api.Errors;
import io.isochron.api.Grid;
import io.isochron.api.InputException;
import io.isochron.api.Solution;
import io.isochron.api.internal.service.LinePlots;
import io.isochron.api.internal.service.LinePlots.Chart;
import io.isochron.api.internal.service.LinePlots.Series;
import io.isochron.api.internal.support.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a convergence study: as text, as a script's objects, as CSV and as a plot. */
final class StudyTable {
    private static final List<String> COLUMNS = List.of("nodes", "l1", "l2", "linf", "order", "iterations", "seconds");
    private static final String LAYOUT = "%6s %10s %10s %10s %6s %10s %9s";

    /** The order is NaN where there is none: in the first row, and beside an error that is zero or infinite. */
    private record Row(int nodes, Grid grid, Errors errors, double order, int iterations, double seconds) {
        Map<String, @Nullable Object> cells() {
            List<Object> values = List.of(nodes, errors.l1(), errors.l2(), errors.linf(), order, iterations, seconds);
            Map<String, @Nullable Object> cells = new LinkedHashMap<>();
            COLUMNS.forEach(column -> cells.put(column, values.get(cells.size())));
            cells.replace("order", Double.NaN, null);
            return cells;
        }

        String line() {
            return String.format(
                    LAYOUT,
                    nodes,
                    format("%.2e", errors.l1()),
                    format("%.2e", errors.l2()),
                    format("%.2e", errors.linf()),
                    Double.isNaN(order) ? "-" : format("%.2f", order),
                    iterations,
                    format("%.3f", seconds));
        }
    }

    private final List<Row> rows = new ArrayList<>();
    private final Set<String> schemes = new LinkedHashSet<>();

    /** A problem that ignores its argument would otherwise show no order, and no reason. */
    void requireNewSpacing(int nodes, Grid grid) {
        if (rows.isEmpty()) {
            return;
        }
        String both = "study: problem(" + last().nodes() + ") and problem(" + nodes + ")";
        if (grid.dimension() != last().grid().dimension()) {
            throw new InputException(both + " differ in dimension");
        }
        if (IntStream.range(0, grid.dimension()).allMatch(a -> isSameSpacing(last().grid(), grid, a))) {
            throw new InputException(both + " have the same spacing. Use the argument in the grid: x: [0, 1, n]");
        }
    }

    /** Adds a row, and returns the lines to print for it. */
    List<String> add(int nodes, Solution solution, Errors errors) {
        Grid grid = solution.times().grid();
        double order = rows.isEmpty() ? Double.NaN : order(last(), grid, errors);
        rows.add(new Row(nodes, grid, errors, order, solution.iterations(), solution.seconds()));
        Map<String, Object> method = solution.method();
        schemes.add(method.get("hamiltonian") + ", " + method.getOrDefault("reconstruction", method.get("solver")));
        return rows.size() == 1
                ? List.of(String.format(LAYOUT, COLUMNS.toArray()), last().line())
                : List.of(last().line());
    }

    /** Of the max error, against the mean refinement of the axes that were refined. */
    private static double order(Row before, Grid grid, Errors errors) {
        double refinement = IntStream.range(0, grid.dimension())
                .filter(a -> !isSameSpacing(before.grid(), grid, a))
                .mapToDouble(a -> Math.log(before.grid().spacing(a) / grid.spacing(a)))
                .average()
                .orElseThrow();
        double order = Math.log(before.errors().linf() / errors.linf()) / refinement;
        return Double.isFinite(order) ? order : Double.NaN;
    }

    List<Map<String, @Nullable Object>> toScript() {
        return rows.stream().map(Row::cells).toList();
    }

    static boolean canSave(Path file) {
        return endsIn(file, ".csv") || endsIn(file, ".png");
    }

    void save(Path file) {
        if (endsIn(file, ".png")) {
            List<Series> norms =
                    List.of(series("linf", Errors::linf), series("l2", Errors::l2), series("l1", Errors::l1));
            LinePlots.load().draw(Chart.logLog(String.join("; ", schemes), "spacing h", "error of T", norms), file);
            return;
        }
        StringBuilder text = new StringBuilder(String.join(",", COLUMNS)).append('\n');
        for (Map<String, @Nullable Object> cells : toScript()) {
            text.append(COLUMNS.stream()
                    .map(column -> Objects.toString(cells.get(column), ""))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        Disk.replace(file, scratch -> Files.writeString(scratch, text));
    }

    private Series series(String name, Function<Errors, Double> norm) {
        return new Series(
                name,
                rows.stream().map(row -> spacing(row.grid())).toList(),
                rows.stream().map(Row::errors).map(norm).toList());
    }

    private Row last() {
        return rows.get(rows.size() - 1);
    }

    /** The geometric mean over the axes whose spacing differs between rows, or over all if none does. */
    private double spacing(Grid grid) {
        List<Integer> all = IntStream.range(0, grid.dimension()).boxed().toList();
        List<Integer> refined = all.stream()
                .filter(a -> rows.stream().anyMatch(row -> !isSameSpacing(row.grid(), grid, a)))
                .toList();
        return Math.exp((refined.isEmpty() ? all : refined)
                .stream().mapToDouble(a -> Math.log(grid.spacing(a))).average().orElseThrow());
    }

    private static boolean isSameSpacing(Grid one, Grid other, int a) {
        return Math.abs(one.spacing(a) / other.spacing(a) - 1) < 1e-12;
    }

    private static boolean endsIn(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
