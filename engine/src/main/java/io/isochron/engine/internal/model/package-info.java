/** A checked problem in the form that the solvers read, and what they return. */
@NullMarked
package io.isochron.engine.internal.model;

import org.jspecify.annotations.NullMarked;
