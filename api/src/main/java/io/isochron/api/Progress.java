package io.isochron.api;

/** Hears how a solve is going. It is called on the thread that asked for the solve. */
@FunctionalInterface
public interface Progress {
    /** Ignores everything. */
    Progress NONE = (stage, iteration, change) -> {};

    /**
     * One iteration has ended.
     *
     * @param stage what is being iterated, such as "weno5 on 101 x 101"
     * @param change the largest change of T in it
     */
    void iterated(String stage, int iteration, double change);
}
