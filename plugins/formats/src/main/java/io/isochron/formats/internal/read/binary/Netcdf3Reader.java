package io.isochron.formats.internal.read.binary;

import io.isochron.api.Options;
import io.isochron.formats.internal.read.ArrayReader;
import io.isochron.formats.internal.read.Contents;
import io.isochron.formats.internal.read.NumberType;
import io.isochron.formats.internal.read.Packing;
import io.isochron.formats.internal.read.Shapes;
import io.isochron.formats.internal.read.StreamBytes;
import io.isochron.formats.internal.read.Variable;
import io.isochron.formats.internal.read.binary.Netcdf3Header.Entry;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** NetCDF's classic format, and its variants with 64-bit offsets and 64-bit data (CDF-5). */
public final class Netcdf3Reader extends ArrayReader {
    @Override
    public String name() {
        return "netcdf3";
    }

    @Override
    public String description() {
        return "NetCDF-3: classic, 64-bit offset and CDF-5";
    }

    @Override
    public Match match(Path file, byte[] head) {
        return has(head, 0, "CDF\1") || has(head, 0, "CDF\2") || has(head, 0, "CDF\5") ? Match.BY_CONTENT : Match.NO;
    }

    @Override
    protected <T> T open(Path file, Options options, Use<T> use) throws IOException {
        long length = Files.size(file);
        Netcdf3Header header;
        try (StreamBytes bytes = StreamBytes.of(file, ByteOrder.BIG_ENDIAN)) {
            header = new Netcdf3Header(bytes, length);
        }
        // The variables along the unlimited dimension are interleaved, a record of each in turn.
        List<Entry> interleaved =
                header.entries.stream().filter(Entry::inRecords).toList();
        double recordSize = interleaved.stream()
                .mapToDouble(entry -> interleaved.size() == 1 ? entry.bytes() : 4 * Math.ceil(entry.bytes() / 4))
                .sum();
        long records = header.records;
        if (records == Netcdf3Header.STREAMING) {
            records = recordSize == 0
                    ? 0
                    : (long) Math.max(0, (length - interleaved.get(0).begin()) / recordSize);
        }
        Contents contents = new Contents("NetCDF-3");
        for (Entry entry : header.entries) {
            long count = entry.inRecords() ? records : 1;
            if (count > 0) {
                StreamBytes.requireLength(entry.begin() + (count - 1) * recordSize + entry.bytes(), length);
            }
            if (entry.isText()) {
                contents.addUnreadable(entry.name(), "it holds text, not numbers");
            } else {
                contents.add(variable(file, entry, records, (long) recordSize));
            }
        }
        return use.apply(contents);
    }

    private static Variable variable(Path file, Entry entry, long records, long recordSize) {
        NumberType type = entry.type();
        long[] shape =
                entry.shape().stream().mapToLong(n -> n == 0 ? records : n).toArray();
        long[] strides = Shapes.strides(shape, type.size());
        if (entry.inRecords()) {
            strides[0] = recordSize;
        }
        Variable.Data data = window -> {
            try (StreamBytes bytes = StreamBytes.of(file, ByteOrder.BIG_ENDIAN)) {
                window.copy(type, bytes, entry.begin(), strides);
            }
        };
        return new Variable(
                entry.name(), type, shape, entry.dimensions(), Packing.withNetcdfFill(type, entry.attributes()), data);
    }
}
