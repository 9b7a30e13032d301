package org.baryform.cli.msh;

import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.baryform.exact.Limit;

/** The elements of one type on one entity. */
final class ElementBlock {
    final int entity;
    /** The physical group in MSH 2, which lists an element once for each of its groups. Otherwise 0. */
    final int group;

    final ElementType type;
    int count;

    private long[] tags = new long[0];
    private int[] nodes = new int[0];

    ElementBlock(int entity, int group, ElementType type) {
        this.entity = entity;
        this.group = group;
        this.type = type;
    }

    /** Reads the nodes of one element. */
    void read(long tag, LongSupplier nodeTags, NodeTable table, MshInput in) {
        int size = type.nodeCount();
        if (count == tags.length) {
            tags = Arrays.copyOf(tags, count + count / 2 + 1);
            nodes = Arrays.copyOf(nodes, (int) Math.min(Limit.ENTRIES.get(), (long) size * tags.length));
        }
        for (int i = 0; i < size; i++) {
            long nodeTag = nodeTags.getAsLong();
            int node = table.find(nodeTag);
            if (node < 0) {
                throw in.error("element " + tag + " has node " + nodeTag + ", which has not been defined");
            }
            nodes[count * size + i] = node;
        }
        in.endRecord();
        tags[count++] = tag;
    }

    LongStream tags() {
        return Arrays.stream(tags, 0, count);
    }

    /** The nodes, element after element. */
    IntStream nodes() {
        return Arrays.stream(nodes, 0, count * type.nodeCount());
    }

    /** The first three nodes of each element. */
    IntStream corners() {
        int size = type.nodeCount();
        return IntStream.range(0, 3 * count).map(i -> nodes[i / 3 * size + i % 3]);
    }
}
