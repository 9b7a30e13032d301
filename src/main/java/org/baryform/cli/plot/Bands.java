package org.baryform.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Paints data, given by its positions in a colour scale and linear between them. Each band is painted over the one
 * before it, and not beside it, so that no renderer can leave a seam.
 */
final class Bands {
    private Bands() {}

    /** A parallelogram on a segment, with the data at equal steps along that. */
    static void strip(Svg svg, ColourScale scale, double[] positions, Pixel from, Pixel to, Pixel across) {
        int band = scale.band(positions[0]);
        svg.fill(List.of(parallelogram(from, to, across)), scale.colour(band));
        for (int i = 1; i < positions.length; i++) {
            while (band != scale.band(positions[i])) {
                int step = Integer.signum(scale.band(positions[i]) - band);
                double share = (band + 0.5 * step - positions[i - 1]) / (positions[i] - positions[i - 1]);
                band += step;
                Pixel start = from.towards(to, (i - 1 + share) / (positions.length - 1));
                svg.fill(List.of(parallelogram(start, to, across)), scale.colour(band));
            }
        }
    }

    static List<Pixel> parallelogram(Pixel from, Pixel to, Pixel across) {
        return List.of(from, to, to.plus(1, across), from.plus(1, across));
    }

    /** A triangle, with the data at the points of a lattice, which are drawn at the given pixels. */
    static void triangle(Svg svg, ColourScale scale, double[] positions, Subdivision lattice, List<Pixel> pixels) {
        List<int[]> cells = lattice.cells();
        int first = scale.band(Arrays.stream(positions).min().orElseThrow());
        int last = scale.band(Arrays.stream(positions).max().orElseThrow());
        for (int band = first; band <= last; band++) {
            double level = band == first ? Double.NEGATIVE_INFINITY : band - 0.5;
            Map<Crossing, Crossing> next = border(lattice, cells, positions, level);
            List<List<Pixel>> loops = new ArrayList<>();
            while (!next.isEmpty()) {
                List<Pixel> loop = new ArrayList<>();
                for (Crossing at = next.keySet().iterator().next(); at != null; at = next.remove(at)) {
                    double rise = positions[at.outside] - positions[at.inside];
                    double share = rise == 0 ? 0 : (level - positions[at.inside]) / rise;
                    loop.add(pixels.get(at.inside).towards(pixels.get(at.outside), share));
                }
                loops.add(loop);
            }
            svg.fill(loops, scale.colour(band));
        }
    }

    /** Where the data passes a level between two neighbouring points. If they are the same, it is that point. */
    private record Crossing(int inside, int outside) {}

    /** The border of the region where the data reaches a level: each of its corners, with the one that follows. */
    private static Map<Crossing, Crossing> border(
            Subdivision lattice, List<int[]> cells, double[] positions, double level) {
        Map<Crossing, Crossing> next = new LinkedHashMap<>();
        for (int[] cell : cells) {
            Crossing exit = null;
            Crossing entry = null;
            for (int corner = 0; corner < 3; corner++) {
                int a = cell[corner];
                int b = cell[(corner + 1) % 3];
                boolean startsInside = positions[a] >= level;
                boolean endsInside = positions[b] >= level;
                if (startsInside && !endsInside) {
                    exit = new Crossing(a, b);
                } else if (endsInside && !startsInside) {
                    entry = new Crossing(b, a);
                }
                if ((startsInside || endsInside) && lattice.shareAFacet(a, b)) {
                    next.put(new Crossing(startsInside ? a : b, a), new Crossing(endsInside ? b : a, b));
                }
            }
            if (exit != null && entry != null) {
                next.put(exit, entry);
            }
        }
        return next;
    }
}
