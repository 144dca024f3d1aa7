package io.isochron.scripts.internal.host;

import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** Standard output, which is the script's alone, and standard error with its one line of progress. Thread-safe. */
public final class Terminal {
    private static final long FIRST_STATUS_NANOS = 500_000_000;
    private static final long NEXT_STATUS_NANOS = 100_000_000;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintStream out;
    private final PrintStream err;
    private final boolean quiet;
    private final boolean interactive;
    private final Set<String> said = new HashSet<>();
    private long due = System.nanoTime() + FIRST_STATUS_NANOS;
    private boolean showing;

    /** With {@code interactive}, standard error is a terminal. */
    public Terminal(PrintStream out, PrintStream err, boolean quiet, boolean interactive) {
        this.out = out;
        this.err = err;
        this.quiet = quiet;
        this.interactive = interactive;
    }

    /** A line of the script's output. */
    public synchronized void print(String line) {
        clearStatus();
        out.println(line);
    }

    /** A line on standard error that even --quiet lets through. */
    public synchronized void error(String line) {
        clearStatus();
        err.println(line);
    }

    /** Something that may make a result wrong. It is said once in a run. */
    public void warn(String message) {
        once("warning: " + message);
    }

    /** A hint. It is said once in a run. */
    public void note(String message) {
        once("note: " + message);
    }

    private synchronized void once(String line) {
        if (!quiet && said.add(line)) {
            error(line);
        }
    }

    /** Replaces the line of progress, on a terminal and at most ten times a second. Cheap to call often. */
    public synchronized void status(Supplier<String> line) {
        if (interactive && !quiet && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + NEXT_STATUS_NANOS;
            showing = true;
            err.print(ERASE_LINE + line.get());
            err.flush();
        }
    }

    /** Removes the line of progress. */
    public synchronized void clearStatus() {
        if (showing) {
            showing = false;
            err.print(ERASE_LINE);
            err.flush();
        }
    }
}
