/** The script's side of travel-time tables. */
@NullMarked
package io.isochron.scripts.internal.table;

import org.jspecify.annotations.NullMarked;
