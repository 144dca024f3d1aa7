package io.isochron.api;

import io.isochron.api.internal.Text;
import java.util.List;

/** A path from a source to a receiver. Immutable. */
public final class Ray {
    private final List<double[]> points;
    private final double time;

    /** A ray through these points, the source first, with the time integrated along it. */
    public Ray(List<double[]> points, double time) {
        this.points = points.stream().map(double[]::clone).toList();
        this.time = time;
    }

    /** Copies of the points, the source first. */
    public List<double[]> points() {
        return points.stream().map(double[]::clone).toList();
    }

    /** The source's start time plus the time integrated along the path. */
    public double time() {
        return time;
    }

    /** The length of the polyline. */
    public double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            double squared = 0;
            for (int a = 0; a < points.get(i).length; a++) {
                squared += Math.pow(points.get(i)[a] - points.get(i - 1)[a], 2);
            }
            length += Math.sqrt(squared);
        }
        return length;
    }

    @Override
    public String toString() {
        return "Ray of " + points.size() + " points, time " + Text.number(time);
    }
}
