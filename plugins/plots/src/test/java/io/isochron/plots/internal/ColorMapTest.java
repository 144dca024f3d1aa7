package io.isochron.plots.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColorMapTest {
    /** CIE L*, which is not the space that the map was built in. */
    private static double lightness(double share) {
        float[] rgb = new Color(ColorMap.rgb(share)).getRGBColorComponents(null);
        double[] weights = {0.2126, 0.7152, 0.0722};
        double luminance = IntStream.range(0, 3)
                .mapToDouble(c -> weights[c] * Math.pow((rgb[c] + 0.055) / 1.055, 2.4))
                .sum();
        return 116 * Math.cbrt(luminance) - 16;
    }

    @Test
    void lightnessFallsSteadily() {
        double mean = (lightness(0) - lightness(1)) / 8;
        assertTrue(mean > 5);
        for (int i = 0; i < 8; i++) {
            assertEquals(mean, lightness(i / 8.0) - lightness((i + 1) / 8.0), 0.3 * mean);
        }
    }
}
