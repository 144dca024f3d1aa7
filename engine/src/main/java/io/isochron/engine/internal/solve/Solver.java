package io.isochron.engine.internal.solve;

import io.isochron.api.InputException;
import io.isochron.api.Method;
import io.isochron.api.Problem;
import io.isochron.api.Progress;
import io.isochron.api.Solution;
import io.isochron.engine.internal.plugins.Registry;

/** Runs a preset on a problem. */
public record Solver(Registry registry, int threads, Progress progress) {
    public Solution solve(Problem problem, Method method) {
        throw new InputException("the preset " + method.presetName() + " is not available");
    }
}
