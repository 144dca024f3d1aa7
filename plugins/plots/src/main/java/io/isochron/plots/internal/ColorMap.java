package io.isochron.plots.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A perceptually uniform sequence from cream through green to blue: its steps are of equal length in the Oklab colour
 * space, and its lightness falls steadily, so it survives printing in grey. It stays light enough for black lines.
 */
final class ColorMap {
    static final int LEVELS = 128;

    private static final int FINE = 4096;
    private static final int[] COLORS = table();

    private ColorMap() {}

    /** The colour at a share of the range, clamped to it, as 0xRRGGBB. */
    static int rgb(double share) {
        return COLORS[Math.max(0, Math.min(LEVELS - 1, (int) (share * LEVELS)))];
    }

    private static int[] table() {
        double[] arc = new double[FINE + 1];
        for (int i = 1; i <= FINE; i++) {
            double[] a = oklab((i - 1.0) / FINE);
            double[] b = oklab((double) i / FINE);
            arc[i] = arc[i - 1] + Math.hypot(b[0] - a[0], Math.hypot(b[1] - a[1], b[2] - a[2]));
        }
        return IntStream.range(0, LEVELS)
                .map(level -> Arrays.binarySearch(arc, arc[FINE] * level / (LEVELS - 1)))
                .map(found -> srgb(oklab((double) (found < 0 ? -found - 1 : found) / FINE)))
                .toArray();
    }

    /** A spiral that stays inside sRGB. */
    private static double[] oklab(double t) {
        double chroma = 0.045 + 0.075 * Math.sqrt(t + 0.02) - 0.012 * Math.sin(Math.PI * t);
        double hue = Math.toRadians(95 + 175 * t);
        return new double[] {0.975 - 0.425 * t, chroma * Math.cos(hue), chroma * Math.sin(hue)};
    }

    /** The constants are those that define Oklab (Björn Ottosson) and sRGB. */
    private static int srgb(double[] lab) {
        double l = Math.pow(lab[0] + 0.3963377774 * lab[1] + 0.2158037573 * lab[2], 3);
        double m = Math.pow(lab[0] - 0.1055613458 * lab[1] - 0.0638541728 * lab[2], 3);
        double s = Math.pow(lab[0] - 0.0894841775 * lab[1] - 1.2914855480 * lab[2], 3);
        return encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
                | encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
                | encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    private static int encoded(double linear) {
        double value = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.round(255 * Math.max(0, Math.min(1, value)));
    }
}
