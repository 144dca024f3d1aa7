package io.isochron.simd.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The widest vectors of this processor. */
final class Lanes {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int COUNT = SPECIES.length();

    private Lanes() {}

    /** A count rounded up to whole vectors. Masks are slow on JDK 17, so kernels overrun into spare room instead. */
    static int roundUp(int count) {
        return (count + COUNT - 1) & -COUNT;
    }
}
