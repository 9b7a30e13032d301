package org.baryform.cli.msh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The nodes of a file, numbered from 0 in its order: their tags, coordinates and places. */
final class NodeTable {
    int count;
    double[] xyz = new double[0];
    /** Where each node's coordinates start in the file. */
    int[] places = new int[0];
    /** The nodes that the file puts on a surface. */
    final BitSet onSurfaces = new BitSet();
    /** The nodes inside volumes that have parametric coordinates. */
    final BitSet withVolumeParameters = new BitSet();
    /** By the tag of a surface, its nodes that have parametric coordinates. */
    final Map<Integer, SurfaceParameters> parameters = new LinkedHashMap<>();

    private long[] tags = new long[0];
    /** A hash table with chains, in which a node is 1 more than its number. */
    private int[] heads = new int[1];

    private int[] links = new int[0];

    /** Makes room for more nodes. */
    void reserve(int more) {
        if (count + more > tags.length) {
            int room = Math.max(count + more, count + count / 2);
            tags = Arrays.copyOf(tags, room);
            xyz = Arrays.copyOf(xyz, 3 * room);
            places = Arrays.copyOf(places, room);
            links = new int[room];
            heads = new int[2 * Integer.highestOneBit(room)];
            IntStream.range(0, count).forEach(this::link);
        }
    }

    /** Gives a node its number. */
    int add(long tag, MshInput in) {
        if (tag < 0 || find(tag) >= 0) {
            throw in.error(tag < 0 ? "a node has the tag " + tag : "node " + tag + " is defined twice");
        }
        tags[count] = tag;
        link(count);
        return count++;
    }

    private void link(int node) {
        int slot = slot(tags[node]);
        links[node] = heads[slot];
        heads[slot] = node + 1;
    }

    /** Tags that follow one another stay neighbours. */
    private int slot(long tag) {
        return (int) (tag + (((tag >>> Integer.numberOfTrailingZeros(heads.length)) * 0x9E3779B97F4A7C15L) >>> 32))
                & (heads.length - 1);
    }

    /** The number of a node, or −1. */
    int find(long tag) {
        int node = heads[slot(tag)] - 1;
        while (node >= 0 && tags[node] != tag) {
            node = links[node] - 1;
        }
        return node;
    }

    void readCoordinates(int node, MshInput in) {
        places[node] = in.position();
        for (int c = 0; c < 3; c++) {
            xyz[3 * node + c] = in.real();
        }
    }

    /** Notes the entity that a node is on, and reads the rest of its record, which has this many parametric coordinates. */
    void readEntity(int node, int dimension, int entity, int parametric, MshInput in) {
        onSurfaces.set(node, dimension == 2);
        withVolumeParameters.set(node, parametric == 3);
        if (parametric == 2) {
            parameters.computeIfAbsent(entity, tag -> new SurfaceParameters()).read(node, in);
        } else {
            for (int i = 0; i < parametric; i++) {
                in.real();
            }
        }
    }
}
