package io.isochron.plots.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.isochron.api.Axis;
import io.isochron.api.Field;
import io.isochron.api.Grid;
import java.awt.geom.Point2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContoursTest {
    private static final Grid GRID = Grid.of(Axis.even("x", -2, 2, 81), Axis.even("y", -1, 1, 61));

    @Test
    void aConeHasOneClosedCircle() {
        List<List<Point2D>> lines = Contours.of(Field.sample(GRID, x -> Math.hypot(x[0] - 0.5, x[1])), 0.73);
        assertEquals(1, lines.size());
        List<Point2D> circle = lines.get(0);
        assertEquals(circle.get(0), circle.get(circle.size() - 1));
        circle.forEach(point -> assertEquals(0.73, point.distance(0.5, 0), 1e-3));
        assertEquals(
                2 * Math.PI * 0.73, 0.001 * Isochrons.resampled(circle, 0.001).size(), 0.01);
    }

    @Test
    void aWallCutsALineInTwo() {
        Field field = Field.sample(GRID, x -> Math.abs(x[1]) < 0.21 ? Double.POSITIVE_INFINITY : x[0]);
        List<List<Point2D>> lines = Contours.of(field, 0.31);
        assertEquals(2, lines.size());
        assertTrue(lines.stream()
                .flatMap(List::stream)
                .allMatch(p -> Math.abs(p.getY()) > 0.21 && Math.abs(p.getX() - 0.31) < 1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, -1e-5})
    void theBranchesAtASaddleDoNotCross(double level) {
        Grid even = Grid.of(Axis.even("x", -1, 1, 10), Axis.even("y", -1, 1, 10));
        List<List<Point2D>> lines = Contours.of(Field.sample(even, x -> x[0] * x[1]), level);
        assertEquals(2, lines.size());
        lines.forEach(line ->
                assertTrue(line.stream().allMatch(p -> p.getX() * line.get(0).getX() > 0)));
    }
}
