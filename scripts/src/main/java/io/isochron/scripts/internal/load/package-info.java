/** Loads the jars and Java files given to {@code --plugin}. */
@NullMarked
package io.isochron.scripts.internal.load;

import org.jspecify.annotations.NullMarked;
