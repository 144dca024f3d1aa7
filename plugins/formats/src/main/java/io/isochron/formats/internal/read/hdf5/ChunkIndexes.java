package io.isochron.formats.internal.read.hdf5;

import io.isochron.api.InputException;
import io.jhdf.Constants;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ExtensibleArrayIndex;
import io.jhdf.dataset.chunked.indexing.FixedArrayIndex;
import io.jhdf.dataset.chunked.indexing.ImplicitChunkIndex;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds where each chunk belongs. The array indexes of HDF5 1.10 number chunks over the maximum shape, with the
 * unlimited dimension first. jhdf assumes the present shape and order, and so misplaces chunks without a word; here
 * it is given the shape that the numbering really has.
 */
final class ChunkIndexes {
    static final String REPACK = "h5repack -l CONTI rewrites a sound file in a form that can be read";

    private static final int SINGLE = 1;
    private static final int IMPLICIT = 2;
    private static final int FIXED_ARRAY = 3;
    private static final int EXTENSIBLE_ARRAY = 4;
    private static final int B_TREE = 5;

    private final HdfBackingStorage storage;
    private final DatasetBase dataset;
    private final long[] extent;
    private final int size;
    /** The dimensions in the order that the index has them. */
    private final int[] order;

    ChunkIndexes(HdfBackingStorage storage, DatasetBase dataset, long[] extent, int size) {
        this.storage = storage;
        this.dataset = dataset;
        this.extent = extent;
        this.size = size;
        order = IntStream.range(0, extent.length).toArray();
    }

    static List<Long> key(long[] origin) {
        return Arrays.stream(origin).boxed().toList();
    }

    Map<List<Long>, Chunk> byOrigin() {
        Map<List<Long>, Chunk> chunks = new HashMap<>();
        for (Chunk chunk : all()) {
            long[] origin = new long[order.length];
            for (int k = 0; k < order.length; k++) {
                origin[order[k]] = chunk.getChunkOffset()[k];
            }
            if (chunk.getAddress() != Constants.UNDEFINED_ADDRESS) {
                chunks.put(key(origin), chunk);
            }
        }
        return chunks;
    }

    private Collection<Chunk> all() {
        DataLayoutMessage message = dataset.getHeader().getMessageOfType(DataLayoutMessage.class);
        if (message instanceof ChunkedDataLayoutMessage old) {
            return old.getBTreeAddress() == Constants.UNDEFINED_ADDRESS
                    ? List.of()
                    : BTreeV1.createDataBTree(storage, old.getBTreeAddress(), extent.length)
                            .getChunks();
        }
        ChunkedDataLayoutMessageV4 layout = (ChunkedDataLayoutMessageV4) message;
        long address = layout.getAddress();
        if (address == Constants.UNDEFINED_ADDRESS) {
            return List.of();
        }
        return switch (layout.getIndexingType()) {
            case SINGLE -> new SingleChunkIndex(layout, numbering()).getAllChunks();
            case IMPLICIT -> new ImplicitChunkIndex(address, numbering()).getAllChunks();
            case FIXED_ARRAY -> new FixedArrayIndex(storage, address, numbering()).getAllChunks();
            case EXTENSIBLE_ARRAY -> extensible(address);
            case B_TREE -> new BTreeIndex(storage, address, numbering()).getAllChunks();
            default -> throw new InputException("its kind of chunk index is unknown. " + REPACK);
        };
    }

    private Collection<Chunk> extensible(long address) {
        long[] most = dataset.getMaxSize();
        int unlimited = IntStream.range(0, most.length)
                .filter(d -> most[d] < 0)
                .findFirst()
                .orElse(0);
        Arrays.setAll(order, k -> k == 0 ? unlimited : k <= unlimited ? k - 1 : k);
        Collection<Chunk> chunks = new ExtensibleArrayIndex(storage, address, numbering()).getAllChunks();
        // jhdf loses count at a gap. The fifth length in the index's header is one past the last chunk written.
        int width = storage.getSizeOfLengths();
        long end =
                Utils.readBytesAsUnsignedLong(storage.readBufferFromAddress(address + 12 + 4L * width, width), width);
        if (chunks.size() != end) {
            throw new InputException("it has an unlimited dimension with unwritten gaps, in the layout of HDF5 1.10,"
                    + " which is not supported. " + REPACK);
        }
        return chunks;
    }

    private DatasetInfo numbering() {
        long[] most = dataset.getMaxSize();
        long[] shape = dataset.getDimensionsAsLong();
        return new DatasetInfo(
                size,
                Arrays.stream(order)
                        .mapToLong(d -> most[d] < 0 ? shape[d] : most[d])
                        .toArray(),
                Arrays.stream(order).map(d -> (int) extent[d]).toArray());
    }
}
