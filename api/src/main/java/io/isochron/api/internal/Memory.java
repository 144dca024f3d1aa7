package io.isochron.api.internal;

import io.isochron.api.Grid;
import io.isochron.api.InputException;

/** Refuses work that cannot fit in the heap before any time is spent on it. */
public final class Memory {
    private Memory() {}

    /** A refusal that might not be repeated with less else in the heap. */
    public static final class Exhausted extends InputException {
        private static final long serialVersionUID = 1L;

        private Exhausted(String message) {
            super(message);
        }
    }

    /** Whether so many bytes fit in an otherwise empty heap. */
    public static boolean fits(double bytes) {
        return bytes <= 0.9 * Runtime.getRuntime().maxMemory();
    }

    /** Throws unless so many bytes fit in an otherwise empty heap. */
    public static void require(String what, double bytes) {
        if (!fits(bytes)) {
            throw tooLarge(what, bytes);
        }
    }

    /** A new array with a value for each node. */
    public static double[] doubles(Grid grid) {
        double bytes = 8.0 * grid.size();
        try {
            if (fits(bytes)) {
                return new double[grid.size()];
            }
        } catch (OutOfMemoryError e) {
            throw tooLarge("one more field on " + grid, bytes);
        }
        throw tooLarge("a field on " + grid, bytes);
    }

    /** The refusal itself. */
    public static InputException tooLarge(String what, double bytes) {
        return new Exhausted(what + " is too large for memory: it needs about " + Text.number(bytes / 1e9, 3)
                + " GB, and Java may use " + Text.number(Runtime.getRuntime().maxMemory() / 1e9, 3)
                + " GB in all. Use fewer nodes, or raise -Xmx in JAVA_OPTS");
    }
}
