package io.isochron.formats.internal.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** Tells the encoding of a text. Numbers are the same in UTF-8 and in every code page, so those are not told apart. */
public final class Encoding {
    private static final List<Charset> WIDE =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private Encoding() {}

    /** By the byte-order mark, or else by which encoding makes the first bytes mostly ASCII. */
    public static Charset of(byte[] head) {
        for (Charset charset : WIDE) {
            String text = new String(head, charset);
            long plain = text.chars()
                    .filter(c -> (c >= ' ' && c < 127) || c == '\t' || c == '\n' || c == '\r')
                    .count();
            if (isMarked(head, charset) || plain > 0.8 * text.length()) {
                return charset;
            }
        }
        return UTF_8;
    }

    private static boolean isMarked(byte[] head, Charset charset) {
        byte[] mark = "\uFEFF".getBytes(charset);
        return head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length);
    }
}
