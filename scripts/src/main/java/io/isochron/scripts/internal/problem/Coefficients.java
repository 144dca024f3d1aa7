package io.isochron.scripts.internal.problem;

import io.isochron.api.Coefficient;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import io.isochron.api.InputException;
import io.isochron.api.internal.Text;
import io.isochron.scripts.internal.host.Session;
import io.isochron.scripts.internal.host.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;

/** Samples coefficients, and names their parts: k_x, k_y for a vector k, and k_xx, k_xy, k_yy for a matrix. */
final class Coefficients {
    private static final double ASYMMETRY = 1e-12;

    private final Session session;
    private final Grid grid;

    Coefficients(Session session, Grid grid) {
        this.session = session;
        this.grid = grid;
    }

    /** The rank is as in {@link Sampler}. */
    Map<String, Coefficient> sample(String name, Value value, int rank) {
        List<Coefficient> parts = parts(name, value, rank);
        int dimension = grid.dimension();
        if (parts.size() == 1) {
            return Map.of(name, parts.get(0));
        }
        Map<String, Coefficient> named = new LinkedHashMap<>();
        for (int a = 0; a < dimension; a++) {
            String row = name + "_" + grid.axis(a).name();
            if (parts.size() == dimension) {
                named.put(row, parts.get(a));
                continue;
            }
            for (int b = a; b < dimension; b++) {
                requireSymmetry(name, parts, a, b);
                named.put(row + grid.axis(b).name(), parts.get(a * dimension + b));
            }
        }
        return named;
    }

    private List<Coefficient> parts(String what, Value value, int wantedRank) {
        if (value.canExecute()) {
            return new Sampler(session, what, value, Sampler.Kind.NUMBER)
                    .parts(grid, wantedRank).stream().map(Coefficient::of).toList();
        }
        int rank = wantedRank == Sampler.ANY_RANK ? Sampler.rank(value) : wantedRank;
        if (rank == 0) {
            return List.of(
                    value.fitsInDouble() ? Coefficient.of(value.asDouble()) : Coefficient.of(field(what, value)));
        }
        if (!value.hasArrayElements() || value.getArraySize() != grid.dimension()) {
            throw Values.wrong(what, "an array with a part for each of the " + grid.dimension() + " axes", value);
        }
        List<Coefficient> parts = new ArrayList<>();
        for (int a = 0; a < grid.dimension(); a++) {
            parts.addAll(parts(what + "[" + a + "]", value.getArrayElement(a), rank - 1));
        }
        return parts;
    }

    private Field field(String what, Value value) {
        Field field = session.js()
                .handle(value, Field.class)
                .orElseThrow(() -> Values.wrong(what, "a number, a function of the coordinates or a field", value));
        try {
            return field.on(grid);
        } catch (InputException e) {
            throw new InputException(what + ": " + e.getMessage(), e);
        }
    }

    private void requireSymmetry(String name, List<Coefficient> matrix, int a, int b) {
        int dimension = grid.dimension();
        Coefficient upper = matrix.get(a * dimension + b);
        Coefficient lower = matrix.get(b * dimension + a);
        boolean varies = upper.field().isPresent() || lower.field().isPresent();
        for (int node = 0; a != b && node < (varies ? grid.size() : 1); node++) {
            double scale = Math.abs(matrix.get(a * dimension + a).value(node))
                    + Math.abs(matrix.get(b * dimension + b).value(node));
            double above = upper.value(node);
            double below = lower.value(node);
            if (Math.abs(above - below) > ASYMMETRY * scale || Double.isNaN(above) != Double.isNaN(below)) {
                throw new InputException(name + " must be symmetric, but " + name + "[" + a + "][" + b + "] is "
                        + Text.number(above) + " and " + name + "[" + b + "][" + a + "] is " + Text.number(below)
                        + (varies ? " at " + Text.point(grid.point(node)) : ""));
            }
        }
    }
}
