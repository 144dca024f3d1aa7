package io.isochron.formats.internal.write.hdf5;

import io.jhdf.Constants;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.Message;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A contiguous array, or one text. Contiguous storage has no limit of size, and needs no copy of the data. */
public final class Dataset extends Node {
    private final DataType type;
    private final long[] shape;
    private final Body body;
    private final List<Use> uses = new ArrayList<>();

    private interface Body {
        void write(FileChannel channel, GlobalHeap heap) throws IOException;
    }

    /** A dimension of another dataset that this one is the scale of. */
    private record Use(Dataset dataset, int dimension) {}

    private Dataset(DataType type, long[] shape, Body body) {
        this.type = type;
        this.shape = shape;
        this.body = body;
    }

    static Dataset numbers(Element element, long[] shape, Sink.Content content) {
        return new Dataset(
                DataType.fromObject(element.example),
                shape,
                (channel, heap) -> Sink.stream(channel, element, length(shape), content));
    }

    static Dataset text(String text) {
        return new Dataset(
                new RawType(RawType.TEXT, new byte[0]),
                new long[0],
                (channel, heap) -> Sink.drain(channel, ByteBuffer.wrap(heap.text(text))));
    }

    private static long length(long[] shape) {
        return Arrays.stream(shape).reduce(1, Math::multiplyExact);
    }

    long length() {
        return length(shape);
    }

    /** Marks this as a dimension scale, which netCDF takes for a dimension and its coordinate. */
    Dataset asScale(String name) {
        set("CLASS", heap -> RawType.ascii("DIMENSION_SCALE", true).scalar("CLASS"));
        set("NAME", heap -> RawType.ascii(name, true).scalar("NAME"));
        return this;
    }

    /** Attaches a scale to each dimension. Without this, readers guess by length and confuse equal axes. */
    Dataset along(List<Dataset> scales) {
        for (int d = 0; d < scales.size(); d++) {
            scales.get(d).add(new Use(this, d));
        }
        set("DIMENSION_LIST", heap -> {
            ByteBuffer handles = ByteBuffer.allocate(GlobalHeap.HANDLE * scales.size());
            scales.forEach(scale -> handles.put(heap.reference(scale.address)));
            return new RawType(RawType.REFERENCES, handles.array()).vector("DIMENSION_LIST", scales.size());
        });
        return this;
    }

    private void add(Use use) {
        if (uses.isEmpty()) {
            set("REFERENCE_LIST", heap -> {
                ByteBuffer list = ByteBuffer.allocate(12 * uses.size());
                list.order(ByteOrder.LITTLE_ENDIAN);
                uses.forEach(each -> list.putLong(each.dataset.address).putInt(each.dimension));
                return new RawType(RawType.DIMENSION_OF_DATASET, list.array()).vector("REFERENCE_LIST", uses.size());
            });
        }
        uses.add(use);
    }

    @Override
    List<Message> messages() {
        int[] ones = new int[shape.length];
        Arrays.fill(ones, 1);
        DataSpace ofRank = DataSpace.fromObject(shape.length == 0 ? 0 : Array.newInstance(byte.class, ones));
        return List.of(
                DataTypeMessage.create(type),
                DataSpaceMessage.create(DataSpace.modifyDimensions(ofRank, shape)),
                FillValueMessage.NO_FILL,
                ContiguousDataLayoutMessage.create(
                        dataBytes() == 0 ? Constants.UNDEFINED_ADDRESS : dataAddress, dataBytes()));
    }

    @Override
    long dataBytes() {
        return Math.multiplyExact(length(), type.getSize());
    }

    @Override
    void writeData(FileChannel channel, GlobalHeap heap) throws IOException {
        body.write(channel, heap);
    }
}
