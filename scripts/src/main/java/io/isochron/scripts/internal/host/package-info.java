/** The JavaScript context, and the crossing of values and errors between it and Java. */
@NullMarked
package io.isochron.scripts.internal.host;

import org.jspecify.annotations.NullMarked;
