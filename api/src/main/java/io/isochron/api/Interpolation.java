package io.isochron.api;

import java.util.Arrays;

/** Interpolates a field one axis at a time: with degree 5 where the data are smooth, else linearly. */
final class Interpolation {
    private static final int WIDTH = 6;

    private Interpolation() {}

    static double at(Field field, double[] x) {
        Stencil[] stencils = new Stencil[x.length];
        Arrays.setAll(stencils, a -> new Stencil(field.grid().axis(a), x[a]));
        return reduce(field, stencils, 0, 0);
    }

    private static double reduce(Field field, Stencil[] stencils, int a, int node) {
        Stencil stencil = stencils[a];
        if (a == stencils.length - 1) {
            return stencil.apply(field.values(), node + stencil.first, 1);
        }
        double[] line = new double[stencil.weights.length];
        for (int k = 0; k < line.length; k++) {
            line[k] = reduce(
                    field,
                    stencils,
                    a + 1,
                    node + (stencil.first + k) * field.grid().stride(a));
        }
        return stencil.apply(line, 0, 1);
    }

    static double[] onto(Field field, Grid target) {
        Axis[] axes = field.grid().axes().toArray(Axis[]::new);
        int[] match = new int[axes.length];
        double[] values = field.values();
        for (int a = axes.length - 1; a >= 0; a--) {
            match[a] = target.axes().stream().map(Axis::name).toList().indexOf(axes[a].name());
            Axis to = match[a] < 0 ? null : target.axis(match[a]);
            if (to == null || !axes[a].contains(to.from()) || !axes[a].contains(to.to())) {
                throw new InputException("a field on " + field.grid() + " does not cover the grid " + target);
            }
            if (!to.equals(axes[a])) {
                Grid before = Grid.of(axes);
                axes[a] = to;
                values = along(values, before, a, Grid.of(axes));
            }
        }
        Grid own = Grid.of(axes);
        if (own.equals(target)) {
            return values;
        }
        double[] spread = Field.allocate(target);
        for (int node = 0; node < spread.length; node++) {
            int from = 0;
            for (int a = 0; a < axes.length; a++) {
                from += target.index(node, match[a]) * own.stride(a);
            }
            spread[node] = values[from];
        }
        return spread;
    }

    private static double[] along(double[] values, Grid before, int a, Grid after) {
        double[] result = Field.allocate(after);
        Stencil[] stencils = new Stencil[after.nodes(a)];
        Arrays.setAll(stencils, i -> new Stencil(before.axis(a), after.axis(a).coordinate(i)));
        int stride = before.stride(a);
        int node = 0;
        for (int block = 0; block < values.length; block += stride * before.nodes(a)) {
            for (Stencil stencil : stencils) {
                for (int k = 0; k < stride; k++) {
                    result[node++] = stencil.apply(values, block + stencil.first * stride + k, stride);
                }
            }
        }
        return result;
    }

    private static final class Stencil {
        final int first;
        final double[] weights;
        private final double[] inverseSpacing;
        private final int cell;
        private final double fraction;

        Stencil(Axis axis, double x) {
            double position = axis.position(x);
            int left = (int) position;
            fraction = position - left;
            int width = fraction == 0 ? 1 : Math.min(WIDTH, axis.nodes());
            first = Math.max(0, Math.min(axis.nodes() - width, left - (width - 1) / 2));
            cell = left - first;
            weights = new double[width];
            inverseSpacing = new double[width - 1];
            for (int k = 0; k < width; k++) {
                double xk = axis.coordinate(first + k);
                weights[k] = 1;
                for (int m = 0; m < width; m++) {
                    double xm = axis.coordinate(first + m);
                    weights[k] *= m == k ? 1 : (x - xm) / (xk - xm);
                }
                if (k > 0) {
                    inverseSpacing[k - 1] = 1 / (xk - axis.coordinate(first + k - 1));
                }
            }
        }

        double apply(double[] u, int start, int stride) {
            double left = u[start + cell * stride];
            if (fraction == 0) {
                return left;
            }
            double right = u[start + (cell + 1) * stride];
            if (weights.length == WIDTH && isSmooth(u, start, stride)) {
                double sum = 0;
                for (int k = 0; k < WIDTH; k++) {
                    sum += weights[k] * (u[start + k * stride] - left);
                }
                boolean overshoots = sum * (right - left - sum) < 0;
                if (!overshoots || !isStep(u, start, stride)) {
                    return left + sum;
                }
            }
            return left == right ? left : (1 - fraction) * left + fraction * right;
        }

        /** Resolved data have a fifth difference below the second; at a jump or a kink it is as large or larger. */
        private boolean isSmooth(double[] u, int start, int stride) {
            double s0 = bend(u, start, stride, 0);
            double s1 = bend(u, start, stride, 1);
            double s2 = bend(u, start, stride, 2);
            double s3 = bend(u, start, stride, 3);
            double second = Math.max(Math.max(Math.abs(s0), Math.abs(s1)), Math.max(Math.abs(s2), Math.abs(s3)));
            return Math.abs(s3 - 3 * s2 + 3 * s1 - s0) < 0.5 * second;
        }

        /** Monotone and partly level. A jump that an earlier axis has smeared can pass for smooth. */
        private static boolean isStep(double[] u, int start, int stride) {
            boolean level = false;
            boolean rises = false;
            boolean falls = false;
            for (int i = start; i < start + (WIDTH - 1) * stride; i += stride) {
                level |= u[i + stride] == u[i];
                rises |= u[i + stride] > u[i];
                falls |= u[i + stride] < u[i];
            }
            return level && rises != falls;
        }

        private double bend(double[] u, int start, int stride, int k) {
            int i = start + (k + 1) * stride;
            return (u[i + stride] - u[i]) * inverseSpacing[k + 1] - (u[i] - u[i - stride]) * inverseSpacing[k];
        }
    }
}
