package io.isochron.api;

/** The iteration stalled, diverged or ran out of iterations. The message says which, and what to try. */
public final class NotConvergedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final double[] history;

    /** Reports a failed iteration with its largest change of T in each iteration. */
    public NotConvergedException(String message, double[] history) {
        super(message);
        this.history = history.clone();
    }

    /** The largest change of T in each iteration. */
    public double[] history() {
        return history.clone();
    }
}
