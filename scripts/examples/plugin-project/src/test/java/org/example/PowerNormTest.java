package org.example;

import io.isochron.api.scheme.Hamiltonian;
import io.isochron.testkit.HamiltonianContract;

class PowerNormTest extends HamiltonianContract {
    @Override
    protected Hamiltonian plugin() {
        return new PowerNorm(3);
    }
}
