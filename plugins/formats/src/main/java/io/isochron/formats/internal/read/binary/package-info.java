/** Reads the formats that are a header and plain arrays: NumPy, NetCDF-3, SEG-Y and raw. */
@NullMarked
package io.isochron.formats.internal.read.binary;

import org.jspecify.annotations.NullMarked;
