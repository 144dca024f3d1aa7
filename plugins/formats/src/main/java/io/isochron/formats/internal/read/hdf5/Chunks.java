package io.isochron.formats.internal.read.hdf5;

import io.isochron.api.InputException;
import io.isochron.formats.internal.read.Bytes;
import io.isochron.formats.internal.read.StreamBytes;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decodes chunks one at a time. Unlike jhdf it skips the filters that a chunk skipped, and verifies checksums. */
final class Chunks {
    private static final int FLETCHER = 3;

    private final HdfBackingStorage storage;
    private final Map<List<Long>, Chunk> index;
    private final List<FilterInfo> filters;
    private final int size;

    Chunks(HdfBackingStorage storage, DatasetBase dataset, long[] extent, int size) {
        this.storage = storage;
        this.size = size;
        index = new ChunkIndexes(storage, dataset, extent, size).byOrigin();
        filters = dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(message -> message.getFilters().stream())
                .toList();
    }

    /** The chunk that starts at this index, unless it was never written. */
    Optional<Bytes> at(long[] origin, ByteOrder order) {
        return Optional.ofNullable(index.get(ChunkIndexes.key(origin))).map(chunk -> {
            StreamBytes.requireLength((double) chunk.getAddress() + chunk.getSize(), storage.size());
            if (filters.isEmpty()) {
                return (position, length) -> storage.readBufferFromAddress(chunk.getAddress() + position, length)
                        .order(order);
            }
            ByteBuffer buffer = ByteBuffer.wrap(decode(chunk)).order(order);
            return (position, length) -> buffer.position((int) position);
        });
    }

    private byte[] decode(Chunk chunk) {
        byte[] bytes = new byte[chunk.getSize()];
        storage.readBufferFromAddress(chunk.getAddress(), bytes.length).get(bytes);
        BitSet skipped = chunk.getFilterMask();
        for (int f = filters.size() - 1; f >= 0; f--) {
            if (skipped == null || !skipped.get(f)) {
                bytes = filters.get(f).getId() == FLETCHER ? verified(bytes) : undo(filters.get(f), bytes);
            }
        }
        if (bytes.length != size) {
            throw new InputException("it is damaged: a chunk has " + bytes.length + " bytes instead of " + size);
        }
        return bytes;
    }

    private static byte[] undo(FilterInfo filter, byte[] bytes) {
        try {
            return FilterManager.getPipeline(List.of(filter)).decode(bytes);
        } catch (HdfException e) {
            throw new InputException(
                    "a chunk is damaged, or its filter is not supported (" + Hdf5Reader.reason(e) + "). "
                            + ChunkIndexes.REPACK,
                    e);
        }
    }

    /** Checks and removes the Fletcher-32 sums that end a chunk. */
    private static byte[] verified(byte[] bytes) {
        int length = bytes.length - 4;
        int low = 0;
        int high = 0;
        for (int i = 0; i < length; i += 2) {
            int word = (Byte.toUnsignedInt(bytes[i]) << 8) | (i + 1 < length ? Byte.toUnsignedInt(bytes[i + 1]) : 0);
            low = (low + word) % 0xffff;
            high = (high + low) % 0xffff;
        }
        int stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
        if ((stored & 0xffff) % 0xffff != low || (stored >>> 16) % 0xffff != high) {
            throw new InputException("it is damaged: the checksum of a chunk is wrong");
        }
        return Arrays.copyOf(bytes, length);
    }
}
