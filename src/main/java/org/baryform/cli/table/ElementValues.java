package org.baryform.cli.table;

import org.baryform.exact.internal.BadInput;

/** Reads a table of any number of axes as the values of an element. */
public final class ElementValues {
    private ElementValues() {}

    /** With the axes (derivative, point, function, component), for these expected lengths. */
    public static double[][][][] of(Table table, int points, int functions, int components) {
        return nested(table, axes(table, points, functions, components));
    }

    /** The numbers of functions that a table could have, with 0 for one that it cannot. A row may hold one or all. */
    public static int[] functionCounts(Table table, int points, int components) {
        int[] shape = table.shape();
        int[] axes =
                shape.length < 2 || shape.length > 4 ? new int[4] : axes(table, points, table.size() + 1, components);
        return new int[] {
            axes[1] == points && axes[3] == components ? axes[2] : 0,
            shape.length == 2 && shape[1] == components && shape[0] % points == 0 ? shape[0] / points : 0
        };
    }

    /** The four axes that a table of two to four stands for. One that fits nothing keeps its shape, for the message. */
    private static int[] axes(Table table, int points, int functions, int components) {
        int[] shape = table.shape();
        if (shape.length == 4) {
            return shape;
        }
        if (shape.length == 3) {
            boolean scalarWithDerivatives = components == 1 && shape[1] == points && shape[2] > 1;
            return scalarWithDerivatives
                    ? new int[] {shape[0], points, shape[2], 1}
                    : new int[] {1, shape[0], shape[1], shape[2]};
        }
        if (shape.length != 2 && !(shape.length == 1 && functions == 1)) {
            throw new BadInput("the values have the shape " + table
                    + ", but need the axes ([derivative,] point, function, component)");
        }
        int columns = table.size() / shape[0];
        if (columns == components && shape[0] % ((long) points * functions) == 0) {
            return new int[] {shape[0] / points / functions, points, functions, components};
        }
        if (shape[0] % points == 0 && columns % components == 0) {
            return new int[] {shape[0] / points, points, columns / components, components};
        }
        return new int[] {1, shape[0], columns, 1};
    }

    private static double[][][][] nested(Table table, int[] shape) {
        double[][][][] nested = new double[shape[0]][shape[1]][shape[2]][shape[3]];
        for (int i = 0; i < table.size(); i++) {
            int row = i / shape[3];
            nested[row / shape[2] / shape[1]][row / shape[2] % shape[1]][row % shape[2]][i % shape[3]] = table.value(i);
        }
        return nested;
    }
}
