package io.isochron.scripts.internal.host;

import io.isochron.api.InputException;
import io.isochron.api.NotConvergedException;
import io.isochron.api.internal.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** What ends a run: a message for the user, and the exit status. A global may throw one to choose the status. */
public final class Failure extends RuntimeException {
    public static final int OTHER = 1;
    public static final int BAD_INPUT = 2;
    public static final int NOT_CONVERGED = 3;

    private static final long serialVersionUID = 1L;

    private final int status;

    public Failure(int status, @Nullable String message) {
        super(message);
        this.status = status;
    }

    /** Judges anything that was thrown. */
    public static Failure of(Throwable thrown) {
        if (thrown instanceof Failure failure) {
            return failure;
        }
        if (thrown instanceof InputException) {
            return new Failure(BAD_INPUT, thrown.getMessage());
        }
        if (thrown instanceof NotConvergedException) {
            return new Failure(NOT_CONVERGED, thrown.getMessage());
        }
        if (thrown instanceof OutOfMemoryError) {
            return outOfMemory();
        }
        if (thrown instanceof IOException || thrown instanceof UncheckedIOException) {
            return new Failure(OTHER, thrown.getMessage());
        }
        StackTraceElement[] frames = thrown.getStackTrace();
        return new Failure(OTHER, "unexpected " + thrown + (frames.length == 0 ? "" : " in " + frames[0]));
    }

    static Failure outOfMemory() {
        return new Failure(
                BAD_INPUT,
                "out of memory: Java may use "
                        + Text.number(Runtime.getRuntime().maxMemory() / 1e9, 3)
                        + " GB. Use fewer nodes, keep fewer results, or raise -Xmx in JAVA_OPTS");
    }

    public int status() {
        return status;
    }
}
