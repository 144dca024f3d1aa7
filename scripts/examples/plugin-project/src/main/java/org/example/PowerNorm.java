package org.example;

import io.isochron.api.Options;
import io.isochron.api.Parameter;
import io.isochron.api.Plugin;
import io.isochron.api.scheme.PointHamiltonian;
import java.util.List;

/** H = F (sum of |p_a|^power)^(1/power) - 1. T is a distance in the dual norm. */
public final class PowerNorm extends PointHamiltonian {
    private final double power;

    public PowerNorm() {
        this(2);
    }

    PowerNorm(double power) {
        this.power = power;
    }

    @Override
    public String name() {
        return "power-norm";
    }

    @Override
    public String description() {
        return "F |p| - 1, in the norm of any power";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.number("power", "of the norm").within(1.2, 6).orElse(2));
    }

    @Override
    public Plugin with(Options options) {
        return new PowerNorm(options.number("power"));
    }

    @Override
    public List<Parameter> coefficients(int dimension) {
        return List.of(Parameter.number("F", "the speed along the axes").positive().orElse(1));
    }

    @Override
    public double value(double[] p, double[] x, double[] c) {
        return c[0] * norm(p) - 1;
    }

    @Override
    public void gradient(double[] p, double[] x, double[] c, double[] gradient) {
        double norm = norm(p);
        for (int a = 0; a < p.length; a++) {
            double ratio = Math.abs(p[a]) / norm;
            gradient[a] = Math.copySign(c[0] * Math.pow(ratio, power - 1), p[a]);
        }
    }

    private double norm(double[] p) {
        double sum = 0;
        for (double part : p) {
            sum += Math.pow(Math.abs(part), power);
        }
        return Math.pow(sum, 1 / power);
    }
}
