package io.isochron.schemes.internal;

import io.isochron.api.Grid;
import io.isochron.api.scheme.Pass;
import io.isochron.api.scheme.SweepStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The sweeps of Liu and Qian: a pass is repeated in every combination of directions. */
public abstract class Sweeps implements SweepStrategy {
    private final String name;
    private final String description;

    Sweeps(String name, String description) {
        this.name = name;
        this.description = description;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    static List<Pass> everyDirection(Grid grid, Pass forward) {
        List<Pass> passes = new ArrayList<>(List.of(forward));
        for (int a = 0; a < grid.dimension(); a++) {
            if (a != forward.axis() || forward.isPointwise()) {
                for (Pass pass : List.copyOf(passes)) {
                    passes.add(pass.reversed(a));
                }
            }
        }
        return passes;
    }

    /** The point-wise Gauss-Seidel baseline. */
    public static final class Point extends Sweeps {
        public Point() {
            super("point", "one node at a time, in 4 orderings (8 in 3D): the Gauss-Seidel baseline");
        }

        @Override
        public List<Pass> passes(Grid grid) {
            return everyDirection(grid, Pass.points(grid, grid.dimension() - 1));
        }
    }

    /** Lines along x. */
    public static final class Column extends Sweeps {
        public Column() {
            super("column", "Newton on lines along x, in 2 orderings (4 in 3D)");
        }

        @Override
        public List<Pass> passes(Grid grid) {
            return everyDirection(grid, Pass.lines(grid, 0));
        }
    }

    /** Lines along y. */
    public static final class Row extends Sweeps {
        public Row() {
            super("row", "Newton on lines along y, in 2 orderings (4 in 3D)");
        }

        @Override
        public List<Pass> passes(Grid grid) {
            return everyDirection(grid, Pass.lines(grid, 1));
        }
    }

    /** Lines along each axis in turn. */
    public static final class ColumnRow extends Sweeps {
        public ColumnRow() {
            super("column-row", "Newton on lines along each axis in turn");
        }

        @Override
        public List<Pass> passes(Grid grid) {
            return IntStream.range(0, grid.dimension())
                    .mapToObj(axis -> everyDirection(grid, Pass.lines(grid, axis)))
                    .flatMap(List::stream)
                    .toList();
        }
    }
}
