package io.isochron.plots.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RulerTest {
    private static List<String> texts(Ruler ruler, int count) {
        return ruler.ticks(count).stream()
                .map(Ruler.Tick::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    @Test
    void marksAreRoundNumbers() {
        assertEquals(List.of("−0.2", "0.0", "0.2", "0.4", "0.6"), texts(new Ruler("", 0.6, -0.3, false), 5));
        assertEquals(List.of("0", "5000", "10000", "15000"), texts(new Ruler("", 0, 17000, false), 5));
        assertEquals(List.of("0", "10⁻⁶", "2×10⁻⁶"), texts(new Ruler("", 0, 2e-6, false), 2));
        assertEquals(List.of("10⁻¹²", "10⁻⁸", "10⁻⁴"), texts(new Ruler("", 3e-14, 0.02, true), 3));
        assertEquals(List.of("20", "50", "100"), texts(new Ruler("", 19, 170, true), 8));
    }

    @Test
    void anyRangeGetsFewMarksThatSayWhereTheyAre() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            double low = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            double high = low + Math.abs(low) * Math.pow(10, 8 - 26 * random.nextDouble());
            Ruler ruler = Ruler.around("", low, high, low > 0 && random.nextBoolean(), 0.05);
            List<String> texts = texts(ruler, 8);
            assertTrue(
                    texts.size() >= 2 && texts.size() <= 10 && Set.copyOf(texts).size() == texts.size(),
                    ruler + " " + texts);
            ruler.ticks(8).forEach(tick -> assertEquals(0.5, ruler.share(tick.value()), 0.51, ruler::toString));
        }
    }
}
