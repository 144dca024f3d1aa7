package io.isochron.engine.internal.preset;

import io.isochron.engine.internal.model.Origin;

/** Solves for one front at a time in a given medium. */
public interface Preset {
    Outcome solve(Origin origin);
}
