package io.isochron.plots.internal;

import io.isochron.api.InputException;
import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture in the making. Lengths are in units of which {@link #WIDTH} span a full picture, whatever its pixels. */
final class Canvas {
    static final double WIDTH = 720;
    static final int DEFAULT_PIXELS = 1800;
    static final double SMALL = 12.5;
    static final double NORMAL = 14.5;
    static final Color INK = new Color(0x1b1f27);

    final Typeface typeface;
    final BufferedImage image;

    /** Pixels for each unit. */
    final double scale;

    private final Graphics2D graphics;

    Canvas(Typeface typeface, double width, double height, int pixels) {
        this.typeface = typeface;
        scale = pixels / width;
        try {
            image = new BufferedImage(pixels, (int) Math.ceil(height * scale), BufferedImage.TYPE_INT_RGB);
            graphics = image.createGraphics();
        } catch (AWTError | LinkageError e) {
            throw new InputException(
                    "this Java cannot draw pictures: it needs the java.desktop module, and -Djava.awt.headless=true"
                            + " where there is no display (" + e.getMessage() + ")",
                    e);
        } catch (OutOfMemoryError e) {
            throw new InputException("a picture " + pixels + " pixels wide is too large for memory", e);
        }
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
    }

    void fill(Shape shape, Color color) {
        graphics.setColor(color);
        graphics.fill(shape);
    }

    void stroke(Shape shape, Color color, double width) {
        graphics.setColor(color);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    void line(double x0, double y0, double x1, double y1, Color color, double width) {
        stroke(new Line2D.Double(x0, y0, x1, y1), color, width);
    }

    /** Fills a shape that stands out on any background. */
    void marker(Shape shape, Color color) {
        stroke(shape, Color.WHITE, 1.8);
        fill(shape, color);
    }

    /** Writes text centred on y. An alignment of 0 starts it at x, 0.5 centres it there and 1 ends it there. */
    void text(String text, double size, double x, double y, double alignment) {
        fill(placed(text, size, x, y, alignment, 0), INK);
    }

    /** Writes centred text that reads upward, smaller if it would not fit the room. */
    void upright(String text, double x, double y, double room) {
        fill(placed(text, fitted(text, NORMAL, room), x, y, 0.5, -Math.PI / 2), INK);
    }

    /** The size, or a smaller one at which the text fits the room. */
    double fitted(String text, double size, double room) {
        return size * Math.min(1, room / Math.max(1, typeface.width(text, size)));
    }

    Shape placed(String text, double size, double x, double y, double alignment, double angle) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(angle);
        place.translate(-alignment * typeface.width(text, size), Typeface.CAP_HEIGHT * size / 2);
        return place.createTransformedShape(typeface.outline(text, size));
    }

    /** Draws only inside a shape. */
    void clipped(Shape region, Runnable drawing) {
        Shape before = graphics.getClip();
        graphics.clip(region);
        drawing.run();
        graphics.setClip(before);
    }

    void save(Path file) throws IOException {
        graphics.dispose();
        try (OutputStream out = Files.newOutputStream(file);
                ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", png);
        }
    }
}
