package org.baryform.cli;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baryform.mesh.Grid;

/** Writes a grid as an MSH file, from Gmsh's description of the format. */
final class MshText {
    final List<int[]> extraElements = new ArrayList<>();
    UnaryOperator<double[]> parameters;

    private final boolean legacy;
    private final boolean early;
    private final ByteOrder order;
    private final boolean narrow;
    private final String newline;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** A style is the version and then any of little, big, narrow and crlf. */
    MshText(String style) {
        legacy = style.startsWith("2.2");
        early = style.startsWith("4.0");
        order = style.contains("big")
                ? ByteOrder.BIG_ENDIAN
                : style.contains("little") ? ByteOrder.LITTLE_ENDIAN : null;
        narrow = style.contains("narrow");
        newline = style.contains("crlf") ? "\r\n" : "\n";
    }

    /** Tags are sparse, and fall. */
    private static int tag(int node) {
        return 1_000_000_000 - 1024 * node;
    }

    byte[] write(Grid grid, double[] xyz) {
        out.reset();
        text("$MeshFormat\n" + (legacy ? "2.2 " : early ? "4 " : "4.1 ") + (order == null ? 0 : 1)
                + (narrow ? " 4\n" : " 8\n"));
        if (order != null) {
            numbers(1);
        }
        end("MeshFormat");
        text("$PhysicalNames\n1\n3 1 \"$Nodes\"\n$EndPhysicalNames\n");
        nodes(grid.n, xyz);
        List<int[]> elements = new ArrayList<>(extraElements);
        for (int[] cell : grid.cells) {
            elements.add(IntStream.concat(IntStream.of(grid.n == 2 ? 23 : 30), Arrays.stream(cell))
                    .toArray());
        }
        text("$Elements\n" + (legacy ? elements.size() + "\n" : ""));
        if (early) {
            numbers(elements.size(), elements.size());
        } else if (!legacy) {
            numbers((long) elements.size(), (long) elements.size(), 1L, (long) elements.size());
        }
        IntStream.range(0, elements.size()).forEach(i -> element(i + 1, grid.n, elements.get(i)));
        end("Elements");
        text("$Periodic\n0\n$EndPeriodic\n");
        return out.toByteArray();
    }

    private void nodes(int n, double[] xyz) {
        long count = xyz.length / 3;
        String section = legacy && parameters != null ? "ParametricNodes" : "Nodes";
        text("$" + section + "\n" + (legacy ? count + "\n" : ""));
        if (early) {
            numbers(1, count);
            numbers(7, n, parameters == null ? 0 : 1, count);
        } else if (!legacy) {
            numbers(1L, count, (long) tag((int) count - 1), (long) tag(0));
            numbers(n, 7, parameters == null ? 0 : 1, count);
            IntStream.range(0, (int) count).forEach(node -> numbers((long) tag(node)));
        }
        for (int node = 0; node < count; node++) {
            double[] p = Arrays.copyOfRange(xyz, 3 * node, 3 * node + 3);
            List<Object> row = new ArrayList<>(legacy || early ? List.of(tag(node)) : List.of());
            Arrays.stream(p).forEach(row::add);
            if (parameters != null) {
                row.addAll(legacy ? List.of(n, 7) : List.of());
                Arrays.stream(parameters.apply(p)).forEach(row::add);
            }
            numbers(row.toArray());
        }
        end(section);
    }

    /** An element is its type and then its nodes. */
    private void element(int number, int n, int[] element) {
        List<Object> row = new ArrayList<>();
        if (legacy) {
            row.addAll(order == null ? List.of(number, element[0], 2, 1, 7) : List.of(element[0], 1, 2, number, 1, 7));
        } else {
            numbers(early ? 7 : n, early ? n : 7, element[0], 1L);
            row.add((long) number);
        }
        Arrays.stream(element)
                .skip(1)
                .forEach(node -> row.add(legacy ? (Object) tag(node) : (Object) (long) tag(node)));
        numbers(row.toArray());
    }

    private void numbers(Object... values) {
        if (order == null) {
            text(Arrays.stream(values).map(Object::toString).collect(Collectors.joining(" ", "", "\n")));
            return;
        }
        ByteBuffer buffer = ByteBuffer.allocate(8 * values.length).order(order);
        for (Object value : values) {
            if (value instanceof Double real) {
                buffer.putDouble(real);
            } else if (value instanceof Long size && !narrow) {
                buffer.putLong(size);
            } else {
                buffer.putInt(((Number) value).intValue());
            }
        }
        out.write(buffer.array(), 0, buffer.position());
    }

    private void end(String section) {
        text((order == null ? "" : "\n") + "$End" + section + "\n");
    }

    private void text(String text) {
        out.writeBytes(text.replace("\n", newline).getBytes(StandardCharsets.US_ASCII));
    }
}
