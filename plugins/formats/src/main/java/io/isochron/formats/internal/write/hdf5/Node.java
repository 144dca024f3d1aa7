package io.isochron.formats.internal.write.hdf5;

import io.jhdf.ObjectHeader;
import io.jhdf.api.WritableAttributeImpl;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.Message;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A group or dataset that is yet to be written, with its attributes. */
public abstract sealed class Node permits Group, Dataset {
    /** A header message has a 16-bit length; jhdf lets it wrap, which corrupts the file. */
    private static final int MOST_MESSAGE_BYTES = 65535;

    private final Map<String, Function<GlobalHeap, Message>> attributes = new LinkedHashMap<>();

    /** Where the object header starts. The data, if there is any, follows it. */
    long address;

    long dataAddress;

    /** Sets an attribute to text of any length. */
    public Node attribute(String name, String text) {
        return set(name, heap -> new RawType(RawType.TEXT, heap.text(text)).scalar(name));
    }

    public Node attribute(String name, int value) {
        return numbers(name, value);
    }

    public Node attribute(String name, double value) {
        return numbers(name, value);
    }

    /** Sets an attribute to a few numbers. Use a dataset for many. */
    public Node attribute(String name, int[] values) {
        return numbers(name, values);
    }

    /** Sets an attribute to a few numbers. Use a dataset for many. */
    public Node attribute(String name, double[] values) {
        return numbers(name, values);
    }

    /** Sets an attribute to a short word, as a string of exactly its length. */
    public Node keyword(String name, String word) {
        return set(name, heap -> RawType.ascii(word, false).scalar(name));
    }

    private Node numbers(String name, Object data) {
        return set(name, heap -> AttributeMessage.create(name, new WritableAttributeImpl(name, null, data)));
    }

    final Node set(String name, Function<GlobalHeap, Message> message) {
        if (attributes.put(name, message) != null) {
            throw new IllegalArgumentException("the attribute " + name + " is set twice");
        }
        return this;
    }

    /** The object header. Its length does not depend on any address. */
    final ByteBuffer header(GlobalHeap heap) {
        List<Message> messages = new ArrayList<>(messages());
        if (!attributes.isEmpty()) {
            messages.add(AttributeInfoMessage.create());
        }
        attributes.forEach((name, attribute) -> {
            Message message = attribute.apply(heap);
            if (attribute.apply(new GlobalHeap(0)).toBuffer().capacity() > MOST_MESSAGE_BYTES) {
                throw new IllegalArgumentException("the attribute " + name + " exceeds 64 KB");
            }
            messages.add(message);
        });
        return new ObjectHeader.ObjectHeaderV2(address, messages).toBuffer();
    }

    /** The header's messages, other than attributes. */
    abstract List<Message> messages();

    /** Adds this node and all below it. */
    void collect(List<Node> all) {
        all.add(this);
    }

    long dataBytes() {
        return 0;
    }

    void writeData(FileChannel channel, GlobalHeap heap) throws IOException {}
}
