package io.isochron.api.scheme;

import io.isochron.api.Grid;
import io.isochron.api.Plugin;
import java.util.List;

/** Which lines or nodes one iteration relaxes, and in what order. */
public interface SweepStrategy extends Plugin {
    /** The passes of one iteration. Together they must visit every node of the grid. */
    List<Pass> passes(Grid grid);
}
