/** The four numerical extension points: Hamiltonian, reconstruction, sweep and boundary. */
@NullMarked
package io.isochron.api.scheme;

import org.jspecify.annotations.NullMarked;
