/** Runs a preset for each front of a problem, and joins the results into a solution. */
@NullMarked
package io.isochron.engine.internal.solve;

import org.jspecify.annotations.NullMarked;
