/** Reads HDF5, and so NetCDF-4 and MATLAB 7.3. */
@NullMarked
package io.isochron.formats.internal.read.hdf5;

import org.jspecify.annotations.NullMarked;
