/** The file of a travel-time table. */
@NullMarked
package io.isochron.formats.internal.table;

import org.jspecify.annotations.NullMarked;
