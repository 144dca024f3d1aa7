package io.isochron.formats.internal.read.binary;

import io.isochron.api.InputException;
import io.isochron.api.internal.support.Memory;
import io.isochron.formats.internal.read.NumberType;
import io.isochron.formats.internal.read.StreamBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the binary header and the trace headers of a SEG-Y file say. Positions count from 1, as in the standard. */
final class SegyHeaders {
    static final int TRACE_HEADER = 240;
    private static final int TEXT_HEADER = 3200;
    private static final int FILE_HEADER = 3600;

    private static final int INTERVAL = 3217;
    private static final int SAMPLES = 3221;
    private static final int FORMAT = 3225;
    private static final int MANY_SAMPLES = 3269;
    private static final int REVISION = 3501;
    private static final int MORE_TEXT_HEADERS = 3505;
    private static final int MORE_TRACE_HEADERS = 3507;

    private static final int TRACE_SCALAR = 71;
    private static final int TRACE_DELAY = 109;
    private static final int TRACE_SAMPLES = 115;
    private static final int TRACE_X = 181;
    private static final int TRACE_Y = 185;
    private static final int TRACE_INLINE = 189;
    private static final int TRACE_CROSSLINE = 193;

    final ByteOrder order;
    final NumberType type;
    final int samples;
    final int interval;
    final int delay;
    final long start;
    final long traceSize;
    final int[] inlines;
    final int[] crosslines;
    final double[] x;
    final double[] y;

    SegyHeaders(Path file) throws IOException {
        long length = Files.size(file);
        try (StreamBytes bytes = StreamBytes.of(file, ByteOrder.BIG_ENDIAN)) {
            ByteBuffer head = bytes.at(0, FILE_HEADER).slice();
            order = head.get(FORMAT - 1) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            head.order(order);
            type = type(unsigned(head, FORMAT));
            interval = unsigned(head, INTERVAL);
            boolean second = head.get(REVISION - 1) == 2;
            int moreText = head.getShort(MORE_TEXT_HEADERS - 1);
            if (moreText < 0 || (second && head.getInt(MORE_TRACE_HEADERS - 1) != 0)) {
                throw new InputException("it has extra trace headers or an open number of text headers: not supported");
            }
            start = FILE_HEADER + (long) TEXT_HEADER * moreText;
            int many = second ? head.getInt(MANY_SAMPLES - 1) : 0;
            int stated = many > 0 ? many : unsigned(head, SAMPLES);

            ByteBuffer first = bytes.at(start, TRACE_HEADER).slice().order(order);
            int own = unsigned(first, TRACE_SAMPLES);
            delay = first.getShort(TRACE_DELAY - 1);
            samples = stated > 0 ? stated : own;
            traceSize = TRACE_HEADER + (long) samples * type.size();
            if (samples == 0 || (length - start) % traceSize != 0) {
                throw new InputException("it is truncated, or its traces differ in length: " + (length - start)
                        + " bytes are not a whole number of traces of " + samples + " samples");
            }
            long traces = (length - start) / traceSize;
            Memory.require("the list of its traces", 24.0 * traces);
            inlines = new int[Math.toIntExact(traces)];
            crosslines = new int[inlines.length];
            x = new double[inlines.length];
            y = new double[inlines.length];
            for (int t = 0; t < inlines.length; t++) {
                ByteBuffer trace =
                        bytes.at(start + t * traceSize, TRACE_HEADER).slice().order(order);
                if (unsigned(trace, TRACE_SAMPLES) != own) {
                    throw new InputException("its traces differ in length, from trace " + (t + 1));
                }
                inlines[t] = trace.getInt(TRACE_INLINE - 1);
                crosslines[t] = trace.getInt(TRACE_CROSSLINE - 1);
                x[t] = coordinate(trace, TRACE_X);
                y[t] = coordinate(trace, TRACE_Y);
            }
        }
    }

    /** A negative scalar divides. */
    private static double coordinate(ByteBuffer trace, int position) {
        double value = trace.getInt(position - 1);
        int scalar = trace.getShort(TRACE_SCALAR - 1);
        return scalar < 0 ? value / -scalar : value * Math.max(1, scalar);
    }

    private static int unsigned(ByteBuffer header, int position) {
        return Short.toUnsignedInt(header.getShort(position - 1));
    }

    private static NumberType type(int code) {
        return switch (code) {
            case 1 -> NumberType.IBM32;
            case 2 -> NumberType.INT32;
            case 3 -> NumberType.INT16;
            case 5 -> NumberType.FLOAT32;
            case 6 -> NumberType.FLOAT64;
            case 8 -> NumberType.INT8;
            case 9 -> NumberType.INT64;
            case 10 -> NumberType.UINT32;
            case 11 -> NumberType.UINT16;
            case 12 -> NumberType.UINT64;
            case 16 -> NumberType.UINT8;
            default -> throw new InputException("it is not SEG-Y, or its sample format " + code + " is not supported");
        };
    }
}
