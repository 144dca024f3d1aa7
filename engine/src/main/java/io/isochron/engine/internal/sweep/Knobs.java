package io.isochron.engine.internal.sweep;
public final class Knobs {
    public static double k(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
    static final double EDGE = k("edge", 1);
    static final double END = k("end", 0);
}
