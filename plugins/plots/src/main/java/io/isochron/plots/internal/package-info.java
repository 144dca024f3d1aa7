/** Pictures of solutions and curves. */
@NullMarked
package io.isochron.plots.internal;

import org.jspecify.annotations.NullMarked;
