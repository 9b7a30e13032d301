package org.baryform.cli.msh;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.baryform.exact.internal.Checks;

/** Reads the nodes and elements of MSH 2.0 to 2.2, 4.0 and 4.1. Other sections are only followed to their ends. */
final class MshReader {
    private static final String CONVERT = "Convert it, as with: gmsh old.msh -save -format msh41 -o new.msh";

    final MshInput in;
    final NodeTable nodes = new NodeTable();
    /** By the number of their type, the tag of their entity and, in MSH 2, their physical group and partition. */
    final Map<List<Integer>, ElementBlock> blocks = new LinkedHashMap<>();

    final Set<String> sections = new HashSet<>();

    /** The entities of the highest dimension that hold copies of the cells of other partitions. */
    final Set<Integer> ghosts = new HashSet<>();

    /** Every section of nodes, with the copies that Gmsh makes when it appends a view, in the order of the file. */
    final List<NodeSection> nodeSections = new ArrayList<>();

    /** The sections of nodes and elements that were read, and so are no copies. */
    private final List<Original> originals = new ArrayList<>();

    private boolean meshRepeats;

    /** Ten times the version of the format. */
    private int version;

    private long entries;

    /**
     * A section that lists some nodes.
     *
     * @param first the number of its first node
     * @param end the number after that of its last
     * @param shift how far it stands after the section that it is a copy of, or 0
     */
    record NodeSection(int first, int end, int shift) {}

    /** A section by its name, the places of its bytes, and the numbers of its nodes. */
    private record Original(String name, int from, int to, int firstNode, int endNode) {}

    MshReader(byte[] bytes) {
        in = new MshInput(bytes);
        for (Optional<String> next = in.beginSection(); next.isPresent(); next = in.beginSection()) {
            String name = next.get();
            if (name.matches("NO[DE]") && version == 0) {
                throw in.error("this is MSH 1.0. " + CONVERT);
            }
            if (version == 0 && name.matches("Nodes|ParametricNodes|Elements")) {
                throw in.error("$MeshFormat must come first. Save the mesh as MSH 2.2 or 4.1");
            }
            if (!skipCopy(name)) {
                section(name);
            }
        }
        if (blocks.isEmpty()) {
            throw in.error(
                    version == 0
                            ? "this is no MSH file of Gmsh: it has no $MeshFormat"
                            : "the file ends without any elements");
        }
    }

    private void section(String name) {
        int from = in.offset();
        int firstNode = nodes.count;
        if (name.equals("MeshFormat")) {
            format();
        } else if (name.equals("Nodes") && !isLegacy()) {
            nodeBlocks();
        } else if (name.equals("Nodes") || name.equals("ParametricNodes")) {
            legacyNodes(!name.equals("Nodes"));
        } else if (name.equals("PartitionedEntities") && !isLegacy()) {
            ghostEntities();
            in.skipSection();
        } else if (!name.equals("Elements")) {
            in.skipSection();
        } else if (isLegacy()) {
            legacyElements();
        } else {
            elementBlocks();
        }
        in.endSection();
        sections.add(name);
        if (nodes.count > firstNode) {
            nodeSections.add(new NodeSection(firstNode, nodes.count, 0));
        }
        if (nodes.count > firstNode || name.equals("Elements")) {
            originals.add(new Original(name, from, in.offset(), firstNode, nodes.count));
        }
    }

    /** Passes over a section that repeats an earlier one. Elements that repeat without their nodes are listed twice. */
    private boolean skipCopy(String name) {
        if (name.equals("Elements") ? !meshRepeats : !name.endsWith("Nodes")) {
            return false;
        }
        int from = in.offset();
        for (Original original : originals) {
            if (original.name().equals(name) && in.skipCopy(original.from(), original.to())) {
                meshRepeats = true;
                if (original.endNode() > original.firstNode()) {
                    nodeSections.add(new NodeSection(original.firstNode(), original.endNode(), from - original.from()));
                }
                return true;
            }
        }
        return false;
    }

    private boolean isLegacy() {
        return version < 40;
    }

    private void format() {
        String word = in.word();
        long kind = in.textInteger();
        long width = in.textInteger();
        if (!word.matches("2(\\.[12]?0*)?|4(\\.1?0*)?")) {
            throw in.error("this is version " + Checks.quote(word) + " of the format. " + CONVERT);
        }
        int stated = (int) Math.round(10 * Double.parseDouble(word));
        if (stated == 40 && kind == 1) {
            throw in.error(
                    "this is binary MSH 4.0, which Gmsh itself no longer reads. Save the mesh as text, or as MSH 2.2");
        }
        boolean old = stated < 40;
        if (kind < 0 || kind > 1 || (kind == 1 && width != 8 && (old || width != 4))) {
            throw in.error("the format has no files of type " + kind + " with data of size " + width);
        }
        Optional<ByteOrder> before = in.order();
        in.endLine();
        if (kind == 1) {
            in.becomeBinary((int) width);
        }
        if (version != 0 && (old != isLegacy() || (kind == 1) != in.isBinary() || !before.equals(in.order()))) {
            throw in.error("the format changes in the middle of the file");
        }
        version = stated;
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
            Entity entity = entity();
            int parametric = in.integer();
            if (parametric != 0 && parametric != 1) {
                throw in.error("the flag for parametric coordinates is " + parametric + ", and not 0 or 1");
            }
            int count = in.count(in.size(), 4, "nodes");
            left -= count;
            checkTotal(left, false, "nodes");
            // MSH 4.1 has the tags of a block first, and MSH 4.0 has each before its coordinates.
            int first = nodes.count;
            for (int i = 0; i < count && version == 41; i++) {
                nodes.add(in.size(), in);
            }
            for (int i = 0; i < count; i++) {
                int node = version == 41 ? first + i : nodes.add(in.size(), in);
                nodes.readCoordinates(node, in);
                nodes.readEntity(node, entity.dimension(), entity.tag(), parametric * entity.dimension(), in);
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
                // The physical group, the entity and the partition, which MSH 2.2 has after a count of partitions.
                int[] region = new int[4];
                for (int label = 0; label < labels; label++) {
                    int value = in.integer();
                    if (label < region.length && (label != 2 || version < 22)) {
                        region[label] = value;
                    }
                }
                block(List.of(type, region[1], region[0], region[2], region[3]), 1)
                        .read(tag, this::legacyTag, nodes, in);
            }
        }
    }

    private void elementBlocks() {
        int blockCount = in.count(in.size(), 4, "blocks");
        int left = in.count(in.size(), 2, "elements");
        skipTagRange();
        for (int b = 0; b < blockCount; b++) {
            int entity = entity().tag();
            int type = in.integer();
            int count = in.count(in.size(), 2, "elements");
            left -= count;
            checkTotal(left, false, "elements");
            if (count > 0) {
                ElementBlock block = block(List.of(type, entity, 0), count);
                for (int i = 0; i < count; i++) {
                    block.read(in.size(), in::size, nodes, in);
                }
            }
        }
        checkTotal(left, true, "elements");
    }

    /** The block for this many more elements. Its key starts with their type, entity and physical group. */
    private ElementBlock block(List<Integer> key, int count) {
        ElementBlock block = blocks.computeIfAbsent(
                key,
                absent -> new ElementBlock(
                        key.get(1),
                        key.get(2),
                        ElementType.of(key.get(0))
                                .orElseThrow(() -> in.error("the element type " + key.get(0) + " is not known"))));
        entries += (long) count * block.type.nodeCount();
        in.limit(entries, "the number of the elements' nodes");
        return block;
    }

    private long legacyTag() {
        return in.isBinary() ? in.integer() : in.textInteger();
    }

    /** The least and largest tags, which MSH 4.0 lacks, are hints for a reader's tables. */
    private void skipTagRange() {
        if (version == 41) {
            in.size();
            in.size();
        }
    }

    private record Entity(int dimension, int tag) {}

    /** MSH 4.0 has the tag before the dimension. */
    private Entity entity() {
        if (version == 41) {
            return new Entity(dimension(), in.integer());
        }
        int tag = in.integer();
        return new Entity(dimension(), tag);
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
