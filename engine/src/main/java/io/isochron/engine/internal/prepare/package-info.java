/** Checks a problem, and turns it into a medium and the origins of its fronts. */
@NullMarked
package io.isochron.engine.internal.prepare;

import org.jspecify.annotations.NullMarked;
