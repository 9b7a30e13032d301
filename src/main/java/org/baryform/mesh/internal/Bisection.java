package org.baryform.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import org.baryform.simplex.internal.KeyTable;

/** Bounds a polynomial on a simplex by its Bernstein coefficients, halving the piece with the least of them again and again. */
final class Bisection {
    /** Only a polynomial that stays near its least value on a whole surface needs so many. */
    private static final int MOST_SPLITS = 2000;

    private final int n;
    /** The places of the coefficients at the vertices, which are values. */
    private final int[] corners;
    /** For the edge i < j, the places of the coefficients on each line along it, from i towards j. */
    private final int[][][][] lines;

    /** A piece, with its vertices in barycentric coordinates. */
    @SuppressWarnings("ArrayRecordComponent") // Pieces are compared only by their least coefficient.
    private record Piece(double[] coefficients, double[][] vertices, double least) {
        static Piece of(double[] coefficients, double[][] vertices) {
            double least = Double.POSITIVE_INFINITY;
            for (double coefficient : coefficients) {
                least = Math.min(least, coefficient);
            }
            return new Piece(coefficients, vertices, least);
        }
    }

    /** For coefficients in the order of these multi-indices. */
    Bisection(List<int[]> indices) {
        n = indices.get(0).length - 1;
        int degree = Arrays.stream(indices.get(0)).sum();
        KeyTable places = new KeyTable(n + 1, indices.size());
        indices.forEach(alpha -> places.intern(alpha, 0));
        corners = new int[n + 1];
        lines = new int[n + 1][n + 1][][];
        for (int i = 0; i <= n; i++) {
            int[] corner = new int[n + 1];
            corner[i] = degree;
            corners[i] = places.find(corner, 0);
            for (int j = i + 1; j <= n; j++) {
                List<int[]> along = new ArrayList<>();
                for (int[] start : indices) {
                    if (start[j] == 0) {
                        int[] alpha = start.clone();
                        int[] line = new int[start[i] + 1];
                        for (; alpha[i] >= 0; alpha[i]--, alpha[j]++) {
                            line[alpha[j]] = places.find(alpha, 0);
                        }
                        along.add(line);
                    }
                }
                lines[i][j] = along.toArray(int[][]::new);
            }
        }
    }

    Range least(double[] coefficients, Predicate<Range> enough) {
        double[][] vertices = new double[n + 1][n + 1];
        double upper = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= n; i++) {
            vertices[i][i] = 1;
            upper = Math.min(upper, coefficients[corners[i]]);
        }
        Queue<Piece> pieces = new PriorityQueue<>(Comparator.comparingDouble(Piece::least));
        Piece lowest = Piece.of(coefficients, vertices);
        for (int splits = 0; splits < MOST_SPLITS && !enough.test(new Range(lowest.least(), upper)); splits++) {
            for (Piece half : halves(lowest)) {
                for (int corner : corners) {
                    upper = Math.min(upper, half.coefficients()[corner]);
                }
                // The piece with the least value that is known always stays.
                if (half.least() <= upper) {
                    pieces.add(half);
                }
            }
            lowest = pieces.remove();
        }
        return new Range(lowest.least(), upper);
    }

    /** Cuts the longest edge in its middle, by de Casteljau's scheme on each line along it. */
    private List<Piece> halves(Piece piece) {
        int[] edge = longestEdge(piece.vertices());
        double[] first = piece.coefficients().clone();
        double[] second = piece.coefficients().clone();
        for (int[] line : lines[edge[0]][edge[1]]) {
            for (int step = 1; step < line.length; step++) {
                for (int k = 0; k < line.length - step; k++) {
                    second[line[k]] = (second[line[k]] + second[line[k + 1]]) / 2;
                }
                first[line[step]] = second[line[0]];
            }
        }
        double[][] near = piece.vertices().clone();
        double[][] far = piece.vertices().clone();
        double[] middle = new double[n + 1];
        Arrays.setAll(middle, c -> (near[edge[0]][c] + near[edge[1]][c]) / 2);
        near[edge[1]] = middle;
        far[edge[0]] = middle;
        return List.of(Piece.of(first, near), Piece.of(second, far));
    }

    private int[] longestEdge(double[][] vertices) {
        int[] edge = {0, 1};
        double longest = 0;
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j <= n; j++) {
                double length = 0;
                for (int c = 0; c <= n; c++) {
                    length += (vertices[i][c] - vertices[j][c]) * (vertices[i][c] - vertices[j][c]);
                }
                if (length > longest) {
                    longest = length;
                    edge = new int[] {i, j};
                }
            }
        }
        return edge;
    }
}
