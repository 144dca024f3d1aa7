package io.isochron.engine.internal.sweep;

import io.isochron.engine.internal.factor.Factor;
import io.isochron.engine.internal.model.Medium;
import org.jspecify.annotations.Nullable;

/**
 * The discrete problem on one grid. The unknown is tau = T / T0 if there is a factor, else T.
 *
 * @param fixed the nodes that keep their starting value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Level(
        Medium medium, Viscosity viscosity, @Nullable Factor factor, int[] fixed) {}
