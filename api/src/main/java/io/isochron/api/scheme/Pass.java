package io.isochron.api.scheme;

import io.isochron.api.Grid;
import java.util.stream.IntStream;

/**
 * One Gauss-Seidel pass over grid lines that run along one axis. Each axis has a list of indices to visit, at first
 * all of them, ascending. Of the axes across the lines, the later one is the outer loop. Immutable.
 */
public final class Pass {
    private final int axis;
    private final boolean pointwise;
    private final int[][] order;

    private Pass(int axis, boolean pointwise, int[][] order) {
        this.axis = axis;
        this.pointwise = pointwise;
        this.order = order;
    }

    /** Gives each whole line along the axis one Newton step. The order along that axis plays no part. */
    public static Pass lines(Grid grid, int axis) {
        return new Pass(axis, false, ascending(grid));
    }

    /** Relaxes one node at a time, with this axis as the innermost loop. */
    public static Pass points(Grid grid, int axis) {
        return new Pass(axis, true, ascending(grid));
    }

    private static int[][] ascending(Grid grid) {
        return grid.axes().stream()
                .map(axis -> IntStream.range(0, axis.nodes()).toArray())
                .toArray(int[][]::new);
    }

    /** This pass with its order along axis a reversed. */
    public Pass reversed(int a) {
        int[] old = order[a];
        return visiting(
                a,
                IntStream.range(0, old.length).map(i -> old[old.length - 1 - i]).toArray());
    }

    /** This pass visiting just these indices of axis a, in this order, each at most once. */
    public Pass visiting(int a, int... indices) {
        int[][] changed = order.clone();
        changed[a] = indices.clone();
        return new Pass(axis, pointwise, changed);
    }

    /** The axis along which the lines run. */
    public int axis() {
        return axis;
    }

    /** Whether nodes are relaxed one at a time. */
    public boolean isPointwise() {
        return pointwise;
    }

    /** A copy of the indices visited along axis a. */
    public int[] order(int a) {
        return order[a].clone();
    }
}
