package org.baryform.cli.msh;

import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.baryform.exact.internal.Checks;

/** Reads the nodes and elements of MSH 2.2 and 4.1. Other sections are only followed to their ends. */
final class MshReader {
    final MshInput in;
    final NodeTable nodes = new NodeTable();
    /** By the number of their type, the tag of their entity and, in MSH 2.2, their partition. */
    final Map<List<Integer>, ElementBlock> blocks = new LinkedHashMap<>();

    final Set<String> sections = new HashSet<>();

    /** The entities of the highest dimension that hold copies of the cells of other partitions. */
    final Set<Integer> ghosts = new HashSet<>();

    private boolean legacy;
    private long entries;

    MshReader(byte[] bytes) {
        in = new MshInput(bytes);
        for (Optional<String> next = in.beginSection(); next.isPresent(); next = in.beginSection()) {
            String name = next.get();
            if (!sections.contains("MeshFormat") && name.matches("NOD|Nodes|ParametricNodes|Elements")) {
                throw in.error("$MeshFormat must come first. Save the mesh as MSH 2.2 or 4.1");
            }
            if (name.equals("MeshFormat")) {
                format();
            } else if (name.equals("Nodes") && !legacy) {
                nodeBlocks();
            } else if (name.equals("Nodes") || name.equals("ParametricNodes")) {
                legacyNodes(!name.equals("Nodes"));
            } else if (name.equals("PartitionedEntities") && !legacy) {
                ghostEntities();
                in.skipSection();
            } else if (!name.equals("Elements")) {
                in.skipSection();
            } else if (legacy) {
                legacyElements();
            } else {
                elementBlocks();
            }
            in.endSection();
            sections.add(name);
        }
        if (blocks.isEmpty()) {
            throw in.error("the file ends without any elements");
        }
    }

    private void format() {
        String version = in.word();
        long kind = in.textInteger();
        long width = in.textInteger();
        boolean old = version.matches("2(\\.[012])?");
        if (!old && !version.equals("4.1")) {
            throw in.error(
                    "this is version " + Checks.quote(version) + " of the format. Save the mesh as MSH 2.2 or 4.1");
        }
        if (kind < 0 || kind > 1 || (kind == 1 && width != 8 && (old || width != 4))) {
            throw in.error("the format has no files of type " + kind + " with data of size " + width);
        }
        Optional<ByteOrder> before = in.order();
        in.endLine();
        if (kind == 1) {
            in.becomeBinary((int) width);
        }
        if (sections.contains("MeshFormat")
                && (old != legacy || (kind == 1) != in.isBinary() || !before.equals(in.order()))) {
            throw in.error("the format changes in the middle of the file");
        }
        legacy = old;
    }

    /** They come first in their section, after the number of partitions. */
    private void ghostEntities() {
        in.size();
        for (int left = in.count(in.size(), 2, "ghost entities"); left > 0; left--) {
            ghosts.add(in.integer());
            in.integer();
        }
    }

    private int reserveNodes(long stated) {
        int count = in.count(stated, 4, "nodes");
        in.limit(3L * (nodes.count + (long) count), "the number of coordinates");
        nodes.reserve(count);
        return count;
    }

    private void legacyNodes(boolean parametric) {
        int count = reserveNodes(in.textInteger());
        in.endLine();
        for (int i = 0; i < count; i++) {
            int node = nodes.add(legacyTag(), in);
            nodes.readCoordinates(node, in);
            int dimension = parametric ? dimension() : 0;
            nodes.readEntity(node, dimension, parametric ? in.integer() : 0, dimension % 3, in);
        }
    }

    private void nodeBlocks() {
        int blockCount = in.count(in.size(), 4, "blocks");
        int left = reserveNodes(in.size());
        skipTagRange();
        for (int block = 0; block < blockCount; block++) {
            int dimension = dimension();
            int entity = in.integer();
            int parametric = in.integer();
            if (parametric != 0 && parametric != 1) {
                throw in.error("the flag for parametric coordinates is " + parametric + ", and not 0 or 1");
            }
            int count = in.count(in.size(), 4, "nodes");
            left -= count;
            checkTotal(left, false, "nodes");
            for (int i = 0; i < count; i++) {
                nodes.add(in.size(), in);
            }
            for (int node = nodes.count - count; node < nodes.count; node++) {
                nodes.readCoordinates(node, in);
                nodes.readEntity(node, dimension, entity, parametric * dimension, in);
            }
        }
        checkTotal(left, true, "nodes");
    }

    private void legacyElements() {
        int left = in.count(in.textInteger(), 2, "elements");
        in.endLine();
        while (left > 0) {
            // Text has the type and the number of labels in each element; binary has them before a run of elements.
            long tag = in.isBinary() ? 0 : legacyTag();
            int type = in.integer();
            int count = in.isBinary() ? in.count(in.integer(), 2, "elements") : 1;
            int labels = in.count(in.integer(), 1, "tags");
            left -= count;
            checkTotal(left, false, "elements");
            for (int i = 0; i < count; i++) {
                tag = in.isBinary() ? legacyTag() : tag;
                int entity = 0;
                int partition = 0;
                // The physical group comes first, and stands in for an entity that is missing or 0.
                for (int label = 0; label < labels; label++) {
                    int value = in.integer();
                    entity = label == 0 ? -value : label == 1 && value != 0 ? value : entity;
                    partition = label == 3 ? value : partition;
                }
                block(type, entity, partition, 1).read(tag, this::legacyTag, nodes, in);
            }
        }
    }

    private void elementBlocks() {
        int blockCount = in.count(in.size(), 4, "blocks");
        int left = in.count(in.size(), 2, "elements");
        skipTagRange();
        for (int b = 0; b < blockCount; b++) {
            dimension();
            int entity = in.integer();
            int type = in.integer();
            int count = in.count(in.size(), 2, "elements");
            left -= count;
            checkTotal(left, false, "elements");
            if (count > 0) {
                ElementBlock block = block(type, entity, 0, count);
                for (int i = 0; i < count; i++) {
                    block.read(in.size(), in::size, nodes, in);
                }
            }
        }
        checkTotal(left, true, "elements");
    }

    /** The block for this many more elements. */
    private ElementBlock block(int type, int entity, int partition, int count) {
        ElementBlock block = blocks.computeIfAbsent(
                List.of(type, entity, partition),
                key -> new ElementBlock(
                        entity,
                        ElementType.of(type)
                                .orElseThrow(() -> in.error("the element type " + type + " is not known"))));
        entries += (long) count * block.type.nodeCount();
        in.limit(entries, "the number of the elements' nodes");
        return block;
    }

    private long legacyTag() {
        return in.isBinary() ? in.integer() : in.textInteger();
    }

    /** The least and largest tags are hints for a reader's tables. */
    private void skipTagRange() {
        in.size();
        in.size();
    }

    private int dimension() {
        int dimension = in.integer();
        if (dimension < 0 || dimension > 3) {
            throw in.error("an entity has the dimension " + dimension);
        }
        return dimension;
    }

    private void checkTotal(int left, boolean last, String what) {
        if (left < 0 || (last && left > 0)) {
            throw in.error("the blocks have " + (left < 0 ? "more " : "fewer ") + what + " than the section states");
        }
    }
}
