package io.isochron.api.internal.support;

import io.isochron.api.Grid;
import io.isochron.api.InputException;
import io.isochron.api.TooLargeException;
import io.isochron.api.internal.HeapLimit;

/** Refuses work that cannot fit in the heap before any time is spent on it. */
public final class Memory {
    private Memory() {}

    /** Whether so many bytes fit in an otherwise empty heap. */
    public static boolean fits(double bytes) {
        return HeapLimit.fits(bytes);
    }

    /** Throws unless so many bytes fit in an otherwise empty heap. */
    public static void require(String what, double bytes) {
        if (!fits(bytes)) {
            throw tooLarge(what, bytes);
        }
    }

    /** A new array with a value for each node. */
    public static double[] doubles(Grid grid) {
        return HeapLimit.doubles(grid.size(), grid, TooLargeException::new);
    }

    /** The refusal itself. */
    public static InputException tooLarge(String what, double bytes) {
        return new TooLargeException(HeapLimit.exceeded(what, bytes));
    }
}
