package io.isochron.scripts.internal.table;

import io.isochron.engine.internal.table.Row;
import io.isochron.engine.internal.table.Table;
import io.isochron.engine.internal.table.Tabulator;
import io.isochron.scripts.internal.host.Terminal;
import java.util.Locale;

/** Shows how far a table is, and how long the rest will take at the pace so far. */
final class Meter implements Tabulator.Listener {
    private static final int FAILURES_SHOWN = 5;

    private final Terminal terminal;
    private final Table table;
    private long begun;
    private int ended;
    private int left;
    private int failed;

    Meter(Terminal terminal, Table table) {
        this.terminal = terminal;
        this.table = table;
    }

    @Override
    public void note(String message) {
        terminal.note(message);
    }

    @Override
    public synchronized void started(int shots) {
        begun = System.nanoTime();
        left = shots;
        terminal.status(this::line);
    }

    @Override
    public synchronized void finished(Row row) {
        ended++;
        left--;
        // Said at once, so that a run which is failing throughout can be stopped.
        if (row.failed() && ++failed <= FAILURES_SHOWN) {
            terminal.warn(Failures.describe(table, row));
        }
        terminal.status(this::line);
    }

    @Override
    public void assembling() {
        terminal.status(() -> "table: writing the file");
    }

    private String line() {
        double seconds = (System.nanoTime() - begun) / 1e9;
        return "table: " + (table.shots() - left) + " of " + table.shots() + " " + table.shotNoun() + "s"
                + (failed == 0 ? "" : ", " + failed + " failed")
                + (ended == 0 ? "" : ", " + clock(seconds) + " gone, " + clock(seconds / ended * left) + " left");
    }

    private static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
