/** What the engine asks of the file of a travel-time table. */
@NullMarked
package io.isochron.api.internal.table;

import org.jspecify.annotations.NullMarked;
