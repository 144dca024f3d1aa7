package io.isochron.api;

/** Work that does not fit in memory. It might with a larger heap, or with less else in it. */
public final class TooLargeException extends InputException {
    private static final long serialVersionUID = 1L;

    /** Reports what was asked for, and how much there is. */
    public TooLargeException(String message) {
        super(message);
    }
}
