/** Turns a script's description of a problem into sampled arrays. */
@NullMarked
package io.isochron.scripts.internal.problem;

import org.jspecify.annotations.NullMarked;
