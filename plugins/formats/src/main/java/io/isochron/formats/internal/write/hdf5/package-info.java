/** Streams arrays with named axes into HDF5 files. */
@NullMarked
package io.isochron.formats.internal.write.hdf5;

import org.jspecify.annotations.NullMarked;
