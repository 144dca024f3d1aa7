package io.isochron.formats.internal.read.binary;

import io.isochron.api.InputException;
import io.isochron.formats.internal.read.NumberType;
import io.isochron.formats.internal.read.Shapes;
import io.isochron.formats.internal.read.StreamBytes;
import io.isochron.formats.internal.read.Variable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header of a NumPy array, in versions 1 to 3 of the format. Nothing in it is evaluated or unpickled. */
final class NpyHeader {
    static final String MAGIC = "\u0093NUMPY";
    private static final int LONGEST = 60_000;
    private static final Pattern TYPE = Pattern.compile("['\"]([<>|=]?)([biuf])(\\d{1,2})['\"]");

    /** Opens the array's bytes from their start. */
    interface Opener {
        InputStream open() throws IOException;
    }

    private NpyHeader() {}

    /** The array in a stream of this length. */
    static Variable parse(String name, long length, Opener opener) throws IOException {
        String header;
        int offset;
        try (StreamBytes bytes = new StreamBytes(opener.open(), ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer start = bytes.at(0, 12);
            if (!text(start, MAGIC.length()).equals(MAGIC)) {
                throw new InputException("it does not start as a NumPy array does");
            }
            int version = start.getShort();
            if (version < 1 || version > 3) {
                throw new InputException("its version of the .npy format is unknown");
            }
            int size = version == 1 ? Short.toUnsignedInt(start.getShort()) : start.getInt();
            if (size < 0 || size > LONGEST) {
                throw damaged();
            }
            offset = start.position() + size;
            header = text(bytes.at(start.position(), size), size);
        }
        String descr = entry(header, "descr", "'[^']*'|\"[^\"]*\"|\\[");
        Matcher parts = TYPE.matcher(descr);
        if (!parts.matches()) {
            throw new InputException("it holds " + (descr.equals("[") ? "records" : descr) + ", not real numbers");
        }
        int size = Integer.parseInt(parts.group(3));
        NumberType type = parts.group(2).equals("f")
                ? NumberType.real(size)
                : NumberType.integer(size, parts.group(2).equals("i"));
        ByteOrder order = parts.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        boolean fortran = entry(header, "fortran_order", "True|False").equals("True");
        long[] shape = shape(entry(header, "shape", "\\([^)]*\\)"));
        StreamBytes.requireLength(offset + Shapes.size(shape) * size, length);
        long[] strides = Shapes.strides(fortran ? Shapes.reversed(shape) : shape, size);
        return Variable.bare(name, type, shape, window -> {
            try (StreamBytes bytes = new StreamBytes(opener.open(), order)) {
                (fortran ? window.transposed() : window).copy(type, bytes, offset, strides);
                // An archive verifies its checksum at the end.
                bytes.at(length - 1, 1);
            }
        });
    }

    private static String text(ByteBuffer buffer, int length) {
        byte[] bytes = new byte[length];
        buffer.get(bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static String entry(String header, String key, String value) {
        Matcher matcher =
                Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*(" + value + ")").matcher(header);
        if (!matcher.find()) {
            throw damaged();
        }
        return matcher.group(1);
    }

    private static long[] shape(String tuple) {
        String inner = tuple.substring(1, tuple.length() - 1).strip();
        return Arrays.stream(inner.isEmpty() ? new String[0] : inner.split("\\s*,\\s*"))
                .mapToLong(item -> {
                    if (!item.matches("\\d{1,18}L?")) {
                        throw damaged();
                    }
                    return Long.parseLong(item.replace("L", ""));
                })
                .toArray();
    }

    private static InputException damaged() {
        return new InputException("its NumPy header is damaged");
    }
}
