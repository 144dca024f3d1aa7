package io.isochron.api.internal.service;

import io.isochron.api.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;

/** Draws curves as a PNG. The plots module supplies it as a service, since nothing may import that module. */
public interface LinePlots {
    /** One named curve. Points that the axes cannot show, such as NaN or 0 on a logarithmic axis, leave a gap. */
    record Series(String name, List<Double> x, List<Double> y) {}

    /** An axis with its label. */
    record Scale(String label, boolean logarithmic) {}

    /** What to draw. The title may be empty. */
    record Chart(String title, Scale x, Scale y, List<Series> series) {
        /** A chart with two logarithmic axes. */
        public static Chart logLog(String title, String xLabel, String yLabel, List<Series> series) {
            return new Chart(title, new Scale(xLabel, true), new Scale(yLabel, true), series);
        }
    }

    /**
     * Writes the picture, whole or not at all.
     *
     * @throws InputException if the name does not end in .png, no point can be shown, or the file cannot be written
     */
    void draw(Chart chart, Path file);

    /** The implementation on the class path. */
    static LinePlots load() {
        return ServiceLoader.load(LinePlots.class, LinePlots.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new InputException("plots need isochron-plots on the class path"));
    }
}
