/** The presets, and the solution that they build. */
@NullMarked
package io.isochron.engine.internal.solve;

import org.jspecify.annotations.NullMarked;
