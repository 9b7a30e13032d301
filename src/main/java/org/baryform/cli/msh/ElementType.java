package org.baryform.cli.msh;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One of Gmsh's numbered types of element.
 *
 * @param shape its shape
 * @param order its polynomial degree
 * @param complete whether it has nodes inside its faces and itself, and not only on its edges
 */
record ElementType(Shape shape, int order, boolean complete) {
    /** Each shape lists the numbers of its complete types from order 1, and of its incomplete ones from order 2. */
    enum Shape {
        POINT(0, 1, 0, "15", ""),
        LINE(1, 2, 1, "1 8 26 27 28 62 63 64 65 66", ""),
        TRIANGLE(2, 3, 3, "2 9 21 23 25 42 43 44 45 46", "9 20 22 24 52 53 54 55 56"),
        QUADRANGLE(2, 4, 4, "3 10 36 37 38 47 48 49 50 51", "16 39 40 41 57 58 59 60 61"),
        TETRAHEDRON(3, 4, 6, "4 11 29 30 31 71 72 73 74 75", "11 137 32 33 79 80 81 82 83"),
        HEXAHEDRON(3, 8, 12, "5 12 92 93 94 95 96 97 98", "17 99 100 101 102 103 104 105"),
        PRISM(3, 6, 9, "6 13 90 91 106 107 108 109 110", "18 111 112 113 114 115 116 117"),
        PYRAMID(3, 5, 8, "7 14 118 119 120 121 122 123 124", "19 125 126 127 128 129 130 131"),
        TRIHEDRON(3, 4, 5, "140", "");

        final int dimension;
        private final int vertices;
        private final int edges;
        private final String complete;
        private final String incomplete;

        Shape(int dimension, int vertices, int edges, String complete, String incomplete) {
            this.dimension = dimension;
            this.vertices = vertices;
            this.edges = edges;
            this.complete = complete;
            this.incomplete = incomplete;
        }
    }

    private static final Map<String, ElementType> TYPES = new HashMap<>();

    static {
        for (Shape shape : Shape.values()) {
            String[] complete = shape.complete.split(" ", -1);
            String[] incomplete = shape.incomplete.split(" ", -1);
            IntStream.range(0, incomplete.length)
                    .forEach(i -> TYPES.put(incomplete[i], new ElementType(shape, i + 2, false)));
            IntStream.range(0, complete.length)
                    .forEach(i -> TYPES.put(complete[i], new ElementType(shape, i + 1, true)));
        }
    }

    static Optional<ElementType> of(int number) {
        return Optional.ofNullable(TYPES.get(String.valueOf(number)));
    }

    int nodeCount() {
        int m = order + 1;
        if (!complete) {
            return shape.vertices + shape.edges * (order - 1);
        }
        return switch (shape) {
            case POINT, TRIHEDRON -> shape.vertices;
            case LINE -> m;
            case TRIANGLE -> m * (m + 1) / 2;
            case QUADRANGLE -> m * m;
            case TETRAHEDRON -> m * (m + 1) * (m + 2) / 6;
            case HEXAHEDRON -> m * m * m;
            case PRISM -> m * m * (m + 1) / 2;
            case PYRAMID -> m * (m + 1) * (2 * m + 1) / 6;
        };
    }

    boolean canBlend() {
        return complete && (shape == Shape.TRIANGLE || shape == Shape.TETRAHEDRON);
    }

    @Override
    public String toString() {
        return (complete ? "" : "incomplete ") + shape.name().toLowerCase(Locale.ROOT);
    }
}
