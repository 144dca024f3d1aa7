package io.isochron.formats.internal.write.hdf5;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.jhdf.api.WritableAttributeImpl;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.Message;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfFileChannel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;

/**
 * A datatype that jhdf cannot encode, with a value of that type, both as bytes. The encodings are those of the
 * datatype message in the HDF5 file format specification: class and version, three bytes of flags, size, properties.
 */
final class RawType extends DataType {
    private static final String OBJECT_REFERENCE = "17000000" + "08000000";
    private static final String UINT8 = "10000000" + "01000000" + "00000800";
    private static final String INT32 = "10080000" + "04000000" + "00002000";

    /** UTF-8 text of any length, kept in the global heap. */
    static final String TEXT = "19010100" + "10000000" + UINT8;

    /** A list of objects, kept in the global heap. */
    static final String REFERENCES = "19000000" + "10000000" + OBJECT_REFERENCE;

    /** A dataset and one of its dimensions, in 12 bytes. */
    static final String DIMENSION_OF_DATASET =
            "36020000" + "0c000000" + member("dataset", 0, OBJECT_REFERENCE) + member("dimension", 8, INT32);

    private final byte[] type;
    private final byte[] value;

    RawType(String type, byte[] value) {
        super(ByteBuffer.wrap(HexFormat.of().parseHex(type)).order(ByteOrder.LITTLE_ENDIAN));
        this.type = HexFormat.of().parseHex(type);
        this.value = value;
    }

    private static String member(String name, int offset, String type) {
        return HexFormat.of().formatHex((name + "\0" + (char) offset).getBytes(US_ASCII)) + type;
    }

    /** Text of a fixed length, which dimension scales and VTK insist on. */
    static RawType ascii(String text, boolean terminated) {
        byte[] bytes = (terminated ? text + "\0" : text).getBytes(US_ASCII);
        String size = HexFormat.of().toHexDigits(Integer.reverseBytes(bytes.length));
        return new RawType((terminated ? "13000000" : "13010000") + size, bytes);
    }

    /** The value as an attribute of one element. */
    Message scalar(String name) {
        return attribute(name, 0);
    }

    /** The value as an attribute of so many elements. */
    Message vector(String name, int length) {
        return attribute(name, new byte[length]);
    }

    private Message attribute(String name, Object shaped) {
        return AttributeMessage.create(name, new WritableAttributeImpl(name, null, shaped) {
            @Override
            public DataType getDataType() {
                return RawType.this;
            }
        });
    }

    @Override
    public ByteBuffer toBuffer() {
        return ByteBuffer.wrap(type);
    }

    @Override
    public ByteBuffer encodeData(Object ignored) {
        return ByteBuffer.wrap(value);
    }

    @Override
    public Class<?> getJavaType() {
        return byte[].class;
    }

    @Override
    public Object fillData(ByteBuffer buffer, int[] dimensions, HdfBackingStorage storage) {
        throw new UnsupportedOperationException("only for writing");
    }

    @Override
    public void writeData(Object data, int[] dimensions, HdfFileChannel channel) {
        throw new UnsupportedOperationException("arrays are written by Sink");
    }
}
