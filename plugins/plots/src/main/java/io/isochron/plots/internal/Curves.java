package io.isochron.plots.internal;

import io.isochron.api.InputException;
import io.isochron.api.internal.service.LinePlots;
import io.isochron.api.internal.support.Disk;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Named curves on linear or logarithmic axes, with a legend beside them. */
public final class Curves implements LinePlots {
    /** Okabe and Ito's colours, which stay distinct to colour-blind readers. Marker shapes differ too, for print. */
    static final List<Color> COLORS = IntStream.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000)
            .mapToObj(Color::new)
            .toList();

    private static final Color GRID = new Color(0xe3e5e8);
    private static final double HEIGHT = 380;
    private static final double LEGEND_ROW = 21;
    private static final int MOST_MARKED_POINTS = 40;

    @Override
    public void draw(Chart chart, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("a plot is a PNG, so the name must end in .png, unlike " + file);
        }
        Disk.replace(file, scratch -> render(chart, Canvas.DEFAULT_PIXELS).save(scratch));
    }

    static Canvas render(Chart chart, int pixels) throws IOException {
        Typeface typeface = new Typeface();
        Frame frame = frame(chart, typeface);
        Rectangle2D box = frame.box();
        Canvas canvas = new Canvas(typeface, Canvas.WIDTH, box.getMaxY() + Frame.BOTTOM, pixels);
        for (Ruler.Tick tick : frame.acrossTicks(typeface)) {
            double x = frame.x(tick.value());
            canvas.line(x, box.getMinY(), x, box.getMaxY(), GRID, tick.text().isEmpty() ? 0.3 : 0.8);
        }
        for (Ruler.Tick tick : Frame.upTicks(frame.vertical(), HEIGHT)) {
            if (!tick.text().isEmpty()) {
                canvas.line(box.getMinX(), frame.y(tick.value()), box.getMaxX(), frame.y(tick.value()), GRID, 0.8);
            }
        }
        double row = Math.min(LEGEND_ROW, HEIGHT / chart.series().size());
        for (int k = 0; k < chart.series().size(); k++) {
            Series series = chart.series().get(k);
            drawSeries(canvas, frame, chart, k);
            if (!series.name().isEmpty()) {
                Point2D key = new Point2D.Double(box.getMaxX() + 24, box.getMinY() + row * (k + 0.5));
                canvas.line(key.getX() - 11, key.getY(), key.getX() + 11, key.getY(), color(k), 1.6);
                canvas.marker(marker(key, k), color(k));
                double size = canvas.fitted(series.name(), Math.min(Canvas.SMALL, row), Canvas.WIDTH - key.getX() - 24);
                canvas.text(series.name(), size, key.getX() + 17, key.getY(), 0);
            }
        }
        frame.drawAxes(canvas);
        drawTitle(canvas, chart.title(), box, Canvas.WIDTH);
        return canvas;
    }

    static Frame frame(Chart chart, Typeface typeface) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        double names = 0;
        for (Series series : chart.series()) {
            if (series.x().size() != series.y().size()) {
                throw new InputException("the curve \"" + series.name() + "\" has "
                        + series.x().size() + " x and " + series.y().size() + " y");
            }
            for (int i = 0; i < series.x().size(); i++) {
                if (shows(chart, series, i)) {
                    xs.accept(series.x().get(i));
                    ys.accept(series.y().get(i));
                }
            }
            names = Math.max(names, typeface.width(series.name(), Canvas.SMALL));
        }
        if (xs.getCount() == 0) {
            throw new InputException("nothing to plot: no point is finite, and positive where an axis is logarithmic");
        }
        Ruler horizontal = Ruler.around(
                chart.x().label(), xs.getMin(), xs.getMax(), chart.x().logarithmic(), 0.05);
        Ruler vertical = Ruler.around(
                chart.y().label(), ys.getMin(), ys.getMax(), chart.y().logarithmic(), 0.06);
        double left = Frame.side(typeface, vertical, HEIGHT);
        double right = names == 0 ? 24 : Math.min(names + 52, 260);
        Rectangle2D box =
                new Rectangle2D.Double(left, chart.title().isEmpty() ? 16 : 40, Canvas.WIDTH - left - right, HEIGHT);
        return new Frame(box, horizontal, vertical);
    }

    /** Centres a title over the box, as far as the picture's width allows. */
    static void drawTitle(Canvas canvas, String title, Rectangle2D box, double width) {
        double size = canvas.fitted(title, 16, width - 16);
        double half = canvas.typeface.width(title, size) / 2 + 8;
        canvas.text(title, size, Math.max(half, Math.min(width - half, box.getCenterX())), 19, 0.5);
    }

    private static void drawSeries(Canvas canvas, Frame frame, Chart chart, int k) {
        Series series = chart.series().get(k);
        Path2D path = new Path2D.Double();
        List<Point2D> marked = new ArrayList<>();
        for (int i = 0; i < series.x().size(); i++) {
            if (shows(chart, series, i)) {
                Point2D point = frame.point(series.x().get(i), series.y().get(i));
                boolean joined = shows(chart, series, i - 1);
                Frame.extend(path, point, joined);
                if (series.x().size() <= MOST_MARKED_POINTS || !(joined || shows(chart, series, i + 1))) {
                    marked.add(point);
                }
            }
        }
        canvas.stroke(path, color(k), 1.6);
        marked.forEach(point -> canvas.marker(marker(point, k), color(k)));
    }

    private static boolean shows(Chart chart, Series series, int i) {
        return i >= 0
                && i < series.x().size()
                && fits(chart.x(), series.x().get(i))
                && fits(chart.y(), series.y().get(i));
    }

    private static boolean fits(Scale scale, double value) {
        return Double.isFinite(value) && (value > 0 || !scale.logarithmic());
    }

    private static Color color(int k) {
        return COLORS.get(k % COLORS.size());
    }

    /** In turn a circle, a square, a triangle, a diamond and a triangle on its tip. */
    private static Shape marker(Point2D centre, int k) {
        int corners = new int[] {24, 4, 3, 4, 3}[k % 5];
        double turn = new double[] {0, 0.5, 0, 0, 0.5}[k % 5];
        double radius = 3.2 + 5.0 / corners;
        Path2D path = Frame.polyline(IntStream.range(0, corners)
                .mapToDouble(i -> 2 * Math.PI * (i + turn) / corners)
                .<Point2D>mapToObj(a ->
                        new Point2D.Double(centre.getX() + radius * Math.sin(a), centre.getY() - radius * Math.cos(a)))
                .toList());
        path.closePath();
        return path;
    }
}
