/** High-order interpolation of a solution, at a point or onto a finer grid. */
@NullMarked
package io.isochron.engine.internal.interpolate;

import org.jspecify.annotations.NullMarked;
