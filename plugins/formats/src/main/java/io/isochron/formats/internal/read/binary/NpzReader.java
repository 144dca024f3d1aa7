package io.isochron.formats.internal.read.binary;

import io.isochron.api.InputException;
import io.isochron.api.Options;
import io.isochron.formats.internal.read.ArrayReader;
import io.isochron.formats.internal.read.Contents;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip archive of NumPy arrays, compressed or not. */
public final class NpzReader extends ArrayReader {
    /** Deflate cannot shrink data by more. */
    private static final double GREATEST_RATIO = 1040;

    @Override
    public String name() {
        return "npz";
    }

    @Override
    public String description() {
        return "An archive of NumPy arrays";
    }

    @Override
    public Match match(Path file, byte[] head) {
        return has(head, 0, "PK\3\4") ? Match.BY_CONTENT : byName(file, ".npz");
    }

    @Override
    protected <T> T open(Path file, Options options, Use<T> use) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Contents contents = new Contents("NumPy archive");
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".npy")) {
                    add(contents, zip, entry);
                }
            }
            if (zip.stream().noneMatch(entry -> entry.getName().endsWith(".npy"))) {
                throw new InputException("it is a zip archive with no NumPy array. Unpack it, or save a sheet as CSV");
            }
            return use.apply(contents);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException("the archive is truncated or damaged (" + e.getMessage() + ")", e);
        }
    }

    private static void add(Contents contents, ZipFile zip, ZipEntry entry) throws IOException {
        String name = entry.getName().substring(0, entry.getName().length() - ".npy".length());
        if (entry.getSize() > GREATEST_RATIO * (double) entry.getCompressedSize()) {
            throw new ZipException(name + " claims more bytes than it can hold");
        }
        try {
            contents.add(NpyHeader.parse(name, entry.getSize(), () -> new Verified(zip.getInputStream(entry), entry)));
        } catch (InputException e) {
            contents.addUnreadable(name, String.valueOf(e.getMessage()));
        }
    }

    /** ZipFile does not check an entry's checksum. Skipped bytes are read too, and so count. */
    private static final class Verified extends InputStream {
        private final InputStream in;
        private final ZipEntry entry;
        private final CRC32 checksum = new CRC32();
        private long count;

        Verified(InputStream in, ZipEntry entry) {
            this.in = in;
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            if (read > 0) {
                checksum.update(into, offset, read);
                count += read;
                if (count >= entry.getSize() && checksum.getValue() != entry.getCrc()) {
                    throw new ZipException("the checksum of " + entry.getName() + " is wrong");
                }
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
