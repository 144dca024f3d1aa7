/** Writers of solutions. */
@NullMarked
package io.isochron.formats.internal.write;

import org.jspecify.annotations.NullMarked;
