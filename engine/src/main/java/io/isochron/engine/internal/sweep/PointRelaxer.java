package io.isochron.engine.internal.sweep;

import io.isochron.engine.internal.factor.SampledFactor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Point-wise Gauss-Seidel: each node takes the step -residual / diagonal.
 *
 * <p>The nodes on an anti-diagonal of the visiting order do not read each other, so they are gathered into one run
 * for the line kernels. The result is that of the plain nested loops.
 */
final class PointRelaxer extends Relaxer {
    /** A band of this many rows stays in the cache while its diagonals cross it. */
    static final int BAND = 64;

    private static final int WIDTH = BAND + Layout.SLACK;

    private final boolean monotone;
    private final double[] stencil;
    private final int[] place = new int[BAND];
    private final int[] node = new int[BAND];

    /** If monotone, a value never rises. */
    PointRelaxer(
            Level level, Scheme scheme, Tuning tuning, @Nullable SampledFactor factor, Storage storage, boolean monotone) {
        super(level, scheme, tuning, factor, storage, WIDTH);
        this.monotone = monotone;
        stencil = new double[(2 * reach + 1) * WIDTH];
    }

    @Override
    void relax(int plane, int[][] order, int from, int to) {
        Layout layout = view.layout;
        int[] rows = order[layout.inner];
        int[] columns = order[layout.along];
        if (layout.outer < coordinates.length) {
            Arrays.fill(residual.nodes.coordinate(layout.outer), coordinates[layout.outer][plane]);
        }
        for (int band = from; band < to; band += BAND) {
            int end = Math.min(to, band + BAND);
            for (int sum = band; sum < end + columns.length - 1; sum++) {
                int count = 0;
                for (int m = Math.max(band, sum - columns.length + 1); m < Math.min(end, sum + 1); m++) {
                    count += enlist(layout, plane, rows[m], columns[sum - m], count);
                }
                if (count > 0) {
                    relaxRun(layout, count);
                }
            }
            for (int m = band; m < end && !solvesEdges; m++) {
                if (!isSkipped(layout.inner, rows[m])) {
                    setEdges(layout.start(plane, rows[m]), 1, layout.along);
                }
            }
        }
    }

    /** Makes a node point i of the run, unless it is not to be relaxed. Returns how many were added. */
    private int enlist(Layout layout, int plane, int row, int column, int i) {
        int at = layout.start(plane, row) + column;
        if (view.fixed[at]) {
            return 0;
        }
        boolean solid = layout.outer < coordinates.length;
        if (isNearEdge(layout.along, column) || isNearEdge(layout.inner, row) || (solid && isNearEdge(layout.outer, plane))) {
            if (isSkipped(layout.along, column) || isSkipped(layout.inner, row)) {
                return 0;
            }
            int sides = prepareEdge(at, layout.along, column)
                    + prepareEdge(at, layout.inner, row)
                    + (solid ? prepareEdge(at, layout.outer, plane) : 0);
            if (sides != 0) {
                residual.onEdge(i, sides);
            }
        }
        place[i] = at;
        node[i] = natural.start(layout, plane, row) + column * natural.stride[layout.along];
        residual.nodes.coordinate(layout.along)[i] = coordinates[layout.along][column];
        residual.nodes.coordinate(layout.inner)[i] = coordinates[layout.inner][row];
        return 1;
    }

    private boolean isNearEdge(int a, int index) {
        return index < reach || index >= coordinates[a].length - reach;
    }

    private int prepareEdge(int at, int a, int index) {
        setGhosts(at, 1, a, index);
        return StateConstraint.side(a, index, coordinates[a].length);
    }

    private void relaxRun(Layout layout, int count) {
        pick(u, place, 0, residual.tau, 0, count);
        System.arraycopy(residual.tau, 0, stencil, reach * WIDTH, count);
        for (int a = 0; a < coordinates.length; a++) {
            for (int k = 1; k <= reach; k++) {
                pick(u, place, -k * layout.stride[a], stencil, (reach - k) * WIDTH, count);
                pick(u, place, k * layout.stride[a], stencil, (reach + k) * WIDTH, count);
            }
            scheme.reconstruction()
                    .differentiate(stencil, reach * WIDTH, count, WIDTH, residual.h[a], tuning.epsilon(), residual.minus[a], residual.plus[a]);
        }
        for (int k = 0; k < fields.length; k++) {
            pick(fields[k], node, 0, slots[k], 0, count);
        }
        residual.evaluate(count);
        for (int i = 0; i < count; i++) {
            double step = -tuning.relaxation() * residual.value[i] / residual.diagonal[i];
            if (!Double.isFinite(step)) {
                throw failure(count);
            }
            u[place[i]] += monotone ? 0.5 * (step - Math.abs(step)) : step;
        }
    }

    private static void pick(double[] source, int[] indices, int shift, double[] target, int offset, int count) {
        for (int i = 0; i < count; i++) {
            target[offset + i] = source[indices[i] + shift];
        }
    }
}
