/** The built-in Hamiltonians, reconstructions, sweep strategies and boundary treatments. */
@NullMarked
package io.isochron.schemes.internal;

import org.jspecify.annotations.NullMarked;
