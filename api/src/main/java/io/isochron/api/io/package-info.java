/** Extension points for reading models and writing results. */
@NullMarked
package io.isochron.api.io;

import org.jspecify.annotations.NullMarked;
