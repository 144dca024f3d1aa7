package io.isochron.formats.internal.write.hdf5;

import io.jhdf.Superblock;
import io.jhdf.WritableHdfFile;
import io.jhdf.object.message.GroupInfoMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.Message;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Describes an HDF5 group, and writes it as the root of a file. Arrays are streamed only then, in the order they were
 * added. jhdf encodes the headers, but they are placed here: its own writer knows no address in advance, and dimension
 * scales refer to each other by address.
 *
 * <pre>{@code
 * Group root = new Group();
 * Dataset source = root.index("source", 0, 1000);
 * Dataset x = root.axis("x", coordinates);
 * root.array("T", Element.FLOAT64, List.of(source, x), sink -> { for (...) sink.put(row); });
 * root.attribute("format_version", 1);
 * root.write(file);
 * }</pre>
 */
public final class Group extends Node {
    private final Map<String, Node> children = new LinkedHashMap<>();

    public Group group(String name) {
        return add(name, new Group());
    }

    /** Adds a named axis with these coordinates. */
    public Dataset axis(String name, double[] coordinates) {
        long[] shape = {coordinates.length};
        return array(name, Element.FLOAT64, shape, sink -> sink.put(coordinates))
                .asScale(name);
    }

    /** Adds a named axis of whole numbers that counts up from the first. */
    public Dataset index(String name, int first, int count) {
        Sink.Content counting = sink -> {
            for (int i = 0; i < count; i++) {
                sink.put(first + i);
            }
        };
        return array(name, Element.INT32, new long[] {count}, counting).asScale(name);
    }

    /** Adds an array along axes that were made by {@link #axis} or {@link #index}, in this group or one above. */
    public Dataset array(String name, Element element, List<Dataset> axes, Sink.Content content) {
        long[] shape = axes.stream().mapToLong(Dataset::length).toArray();
        return array(name, element, shape, content).along(axes);
    }

    /** Adds an array without named axes. */
    public Dataset array(String name, Element element, long[] shape, Sink.Content content) {
        return add(name, Dataset.numbers(element, shape.clone(), content));
    }

    /** Adds text of any length. */
    public Dataset text(String name, String text) {
        return add(name, Dataset.text(text));
    }

    private <T extends Node> T add(String name, T child) {
        if (!name.matches("\\w{1,255}") || children.putIfAbsent(name, child) != null) {
            throw new IllegalArgumentException("the name \"" + name + "\" is taken, or is not one word");
        }
        return child;
    }

    /** Writes a file that does not exist yet. */
    public void write(Path file) throws IOException {
        List<Node> nodes = new ArrayList<>();
        collect(nodes);
        long end = WritableHdfFile.ROOT_GROUP_ADDRESS;
        for (Node node : nodes) {
            node.address = end;
            node.dataAddress = aligned(end + node.header(new GlobalHeap(0)).remaining());
            end = aligned(node.dataAddress + node.dataBytes());
        }
        GlobalHeap heap = new GlobalHeap(end);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            for (Node node : nodes) {
                Sink.drain(channel.position(node.address), node.header(heap));
                node.writeData(channel.position(node.dataAddress), heap);
            }
            Sink.drain(channel.position(end), heap.toBuffer());
            ByteBuffer superblock = new Superblock.SuperblockV2V3().toBuffer(channel.position());
            Sink.drain(channel.position(0), superblock);
        }
    }

    /** So that a reader can map the numbers into memory. */
    private static long aligned(long address) {
        return (address + 7) & -8;
    }

    @Override
    List<Message> messages() {
        List<Message> messages =
                new ArrayList<>(List.of(GroupInfoMessage.createBasic(), LinkInfoMessage.createBasic()));
        children.forEach((name, child) -> messages.add(LinkMessage.create(name, child.address)));
        return messages;
    }

    @Override
    void collect(List<Node> all) {
        super.collect(all);
        children.values().forEach(child -> child.collect(all));
    }
}
