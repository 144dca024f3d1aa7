package io.isochron.engine.internal.upwind;

import io.isochron.api.Grid;
import java.util.Arrays;

/**
 * Fast marching for |grad T| = s, on tau = T / r with r the distance from the source, or 1 if there is none. Along
 * each axis the difference is of second order if the two nodes behind are known and in order of time.
 */
final class March {
    private static final double FAR = Double.POSITIVE_INFINITY;

    private final Direction x;
    private final Direction y;
    private final Direction z;
    private final double[] slowness;
    private final double[] tau;
    private final boolean[] held;
    private final double bias;
    private final double lowest;
    private final double highest;
    private final Calendar queue;

    /** One axis, and its share of the update at hand: the upwind component of p is slope * change + p. */
    private static final class Direction {
        final int nodes;
        final int stride;
        final double inverse;
        final double[] offset;
        final double[] squared;

        final double half;

        /** Near the source, tau changes along the axis at this relative rate: half that of the slowness. */
        final double trend;

        /** At a minimum of T along the axis no neighbour is earlier, yet p may be as large as this times tau. */
        double floor;

        double slope;
        double p;

        Direction(Grid grid, int a, Start start, double[] slowness) {
            boolean real = a >= 0;
            nodes = real ? grid.nodes(a) : 1;
            stride = real ? grid.stride(a) : 0;
            inverse = real ? 1 / grid.spacing(a) : 0;
            offset = new double[nodes];
            squared = new double[nodes];
            half = real && start.isPoint() ? grid.spacing(a) / 2 : 0;
            trend = half > 0 ? trend(grid, a, start.nodes()[0], slowness) : 0;
            for (int i = 0; real && start.isPoint() && i < nodes; i++) {
                offset[i] = grid.axis(a).coordinate(i) - start.source()[a];
                squared[i] = offset[i] * offset[i];
            }
        }

        /** From the gentler side, so that a jump beside the source does not count. */
        private static double trend(Grid grid, int a, int node, double[] s) {
            int i = grid.index(node, a);
            int step = grid.stride(a);
            if (grid.nodes(a) < 3) {
                return 0;
            }
            int centre = node + (i == 0 ? step : i == grid.nodes(a) - 1 ? -step : 0);
            double below = s[centre] - s[centre - step];
            double above = s[centre + step] - s[centre];
            double gentler = Math.abs(below) < Math.abs(above) ? below : above;
            return below * above > 0 && s[node] > 0 ? gentler / (2 * s[node] * grid.spacing(a)) : 0;
        }
    }

    private March(Grid grid, double[] slowness, Start start) {
        int last = grid.dimension() - 1;
        x = new Direction(grid, last - 2, start, slowness);
        y = new Direction(grid, last - 1, start, slowness);
        z = new Direction(grid, last, start, slowness);
        this.slowness = slowness;
        tau = new double[grid.size()];
        Arrays.fill(tau, FAR);
        held = start.held();
        bias = start.isPoint() ? 0 : 1;
        double least = FAR;
        double most = 0;
        double sum = 0;
        for (double s : slowness) {
            least = s < least ? s : least;
            most = s > most ? s : most;
            sum += s;
        }
        lowest = start.isPoint() ? least : -FAR;
        highest = start.isPoint() && !start.hasObstacles() ? most : FAR;
        double extent = grid.axes().stream().mapToDouble(axis -> axis.to() - axis.from()).sum();
        double widest = grid.axes().stream().mapToDouble(axis -> axis.spacing()).max().orElseThrow();
        double first = start.isPoint() ? 0 : Arrays.stream(start.values()).min().orElse(0);
        queue = new Calendar(first, extent * sum / tau.length / tau.length, most * widest, tau);
    }

    /** Returns tau, which is infinite where the front never comes. */
    static double[] run(Grid grid, double[] slowness, Start start) {
        March march = new March(grid, slowness, start);
        for (int k = 0; k < start.nodes().length; k++) {
            int node = start.nodes()[k];
            double r = march.bias;
            for (int a = 0; start.isPoint() && a < grid.dimension(); a++) {
                r = Math.hypot(r, grid.point(node)[a] - start.source()[a]);
            }
            march.queue.add(r * start.values()[k], node, start.values()[k]);
        }
        while (march.queue.take()) {
            march.settle(march.queue.node, march.queue.value);
        }
        return march.tau;
    }

    private void settle(int node, double value) {
        tau[node] = value;
        int line = node / z.nodes;
        int k = node - line * z.nodes;
        int i = x.nodes == 1 ? 0 : line / y.nodes;
        int j = line - i * y.nodes;
        int open = (k > 0 ? isOpen(node - 1) : 0)
                | (k + 1 < z.nodes ? isOpen(node + 1) << 1 : 0)
                | (j > 0 ? isOpen(node - y.stride) << 2 : 0)
                | (j + 1 < y.nodes ? isOpen(node + y.stride) << 3 : 0)
                | (i > 0 ? isOpen(node - x.stride) << 4 : 0)
                | (i + 1 < x.nodes ? isOpen(node + x.stride) << 5 : 0);
        for (; open != 0; open &= open - 1) {
            int side = Integer.numberOfTrailingZeros(open);
            int step = 2 * (side & 1) - 1;
            int di = step * (side >> 2);
            int dj = step * (side >> 1 & 1);
            int dk = step - di - dj;
            update(node + di * x.stride + dj * y.stride + dk, i + di, j + dj, k + dk, value);
        }
    }

    /** 1 or 0, without a branch that could not be predicted: only infinity carries into the sign. */
    private int isOpen(int node) {
        return (int) (((Double.doubleToRawLongBits(tau[node]) & Long.MAX_VALUE) + (1L << 52)) >>> 63);
    }

    /** Solves for the change from a nearby value, which keeps the digits that r / h would cancel. */
    private void update(int node, int i, int j, int k, double near) {
        if (held[node]) {
            return;
        }
        double r2 = x.squared[i] + y.squared[j] + z.squared[k] + bias;
        // Everything is multiplied by r, which keeps its root and a division out of the way.
        if (x.nodes > 1) {
            difference(x, node, i, r2, near);
        }
        difference(y, node, j, r2, near);
        difference(z, node, k, r2, near);
        double target = slowness[node] * slowness[node] * r2;
        double change = root(target);
        if (!(isUpwind(x, near, change)
                && isUpwind(y, near, change)
                && isUpwind(z, near, change))) {
            change = causalRoot(target, near);
        }
        double value = near + change;
        value = value < lowest ? lowest : value > highest ? highest : value;
        if (value < FAR) {
            queue.add(Math.sqrt(r2) * value, node, value);
        }
    }

    private void difference(Direction d, int node, int i, double r2, double near) {
        double expected = Math.abs(d.offset[i] + r2 * d.trend);
        d.floor = expected < d.half ? expected : d.half;
        double below = i > 0 ? tau[node - d.stride] : FAR;
        double above = i + 1 < d.nodes ? tau[node + d.stride] : FAR;
        if (below == FAR && above == FAR) {
            drop(d, near);
            return;
        }
        double across = r2 - d.squared[i];
        int back = above < below ? 1 : -1;
        if (below + above < FAR) {
            back = order(above, across + d.squared[i + 1]) < order(below, across + d.squared[i - 1]) ? 1 : -1;
        }
        double first = tau[node + back * d.stride];
        double scale = r2 * d.inverse;
        double lean = -back * d.offset[i];
        int m = i + 2 * back;
        double second = m >= 0 && m < d.nodes ? tau[node + 2 * back * d.stride] : FAR;
        if (second < FAR && order(second, across + d.squared[m]) <= order(first, across + d.squared[i + back])) {
            d.slope = 1.5 * scale + lean;
            d.p = scale * (1.5 * (near - first) - 0.5 * (first - second)) + lean * near;
        } else {
            d.slope = scale + lean;
            d.p = scale * (near - first) + lean * near;
        }
    }

    private static boolean isUpwind(Direction d, double near, double change) {
        return (d.p - d.floor * near) + (d.slope - d.floor) * change >= 0;
    }

    /** A number that grows with T. */
    private static double order(double value, double r2) {
        return value * Math.abs(value) * r2;
    }

    private static void drop(Direction d, double near) {
        d.slope = d.floor;
        d.p = d.floor * near;
    }

    private double root(double target) {
        double a = x.slope * x.slope + y.slope * y.slope + z.slope * z.slope;
        double b = x.slope * x.p + y.slope * y.p + z.slope * z.p;
        double c = x.p * x.p + y.p * y.p + z.p * z.p;
        return (Math.sqrt(b * b - a * c + a * target) - b) / a;
    }

    /** Drops the axis whose neighbour counts latest, until the others all lie upwind. */
    private double causalRoot(double target, double near) {
        for (; ; ) {
            double fromX = threshold(x, near);
            double fromY = threshold(y, near);
            double fromZ = threshold(z, near);
            double latest = Math.max(fromX, Math.max(fromY, fromZ));
            double change = root(target);
            if (latest == -FAR) {
                return FAR;
            }
            if (change >= latest) {
                return change;
            }
            if ((fromX > -FAR ? 1 : 0) + (fromY > -FAR ? 1 : 0) + (fromZ > -FAR ? 1 : 0) == 1) {
                return latest;
            }
            drop(latest == fromX ? x : latest == fromY ? y : z, near);
        }
    }

    /** The change above which the neighbour on an axis is upwind. It drops one that never is. */
    private static double threshold(Direction d, double near) {
        if (d.slope > d.floor) {
            return (d.floor * near - d.p) / (d.slope - d.floor);
        }
        drop(d, near);
        return -FAR;
    }
}
