package io.isochron.spark.internal;

import io.isochron.engine.internal.table.Row;
import io.isochron.engine.internal.table.Shooter;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What is broadcast. An executor keeps one copy, so its tasks share one medium and one budget of memory. */
final class Shots implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Shipment shipment;
    private final Site site;
    private transient @Nullable Shooter shooter;

    Shots(Shipment shipment, Site site) {
        this.shipment = shipment;
        this.site = site;
    }

    Row shoot(int shot) {
        return shooter().shoot(shot);
    }

    private synchronized Shooter shooter() {
        if (shooter == null) {
            shooter = new Shooter(site.isochron(), shipment.table(), site.parts());
        }
        return shooter;
    }
}
