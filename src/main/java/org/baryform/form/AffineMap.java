package org.baryform.form;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** An affine map from an m-simplex into the space of an n-simplex, given by the images of the vertices. Immutable. */
public final class AffineMap {
    private final List<Point> images;

    private AffineMap(List<Point> images) {
        this.images = images;
    }

    /**
     * {@return the map that sends vertex j to the j-th point}
     *
     * @param images m + 1 points of one dimension, which need not be distinct
     * @throws IllegalArgumentException if there are none, or their dimensions differ
     */
    public static AffineMap of(List<Point> images) {
        Checks.atLeast("the number of vertex images", images.size(), 1);
        Checks.dimension(images.size() - 1);
        for (Point image : images) {
            Coordinates.checkDimension("point", image.dimension(), images.get(0).dimension());
        }
        return new AffineMap(List.copyOf(images));
    }

    /** {@return the images of the vertices} */
    public List<Point> images() {
        return images;
    }

    /**
     * {@return the image Σ_j λ_j(x) F(x_j) of a point}
     *
     * @param x a point of the m-simplex
     * @throws IllegalArgumentException if it has another dimension
     */
    public Point apply(Point x) {
        Coordinates.checkDimension("point", x.dimension(), images.size() - 1);
        List<BigFraction> lambda = new ArrayList<>();
        for (List<BigFraction> row : matrix()) {
            lambda.add(Numbers.dot(row, x.lambda()));
        }
        return Point.barycentric(lambda);
    }

    /** Row i holds λ_i at each image. */
    List<List<BigFraction>> matrix() {
        return Numbers.transpose(images.stream().map(Point::lambda).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AffineMap map && images.equals(map.images);
    }

    @Override
    public int hashCode() {
        return images.hashCode();
    }

    /** {@return the images of the vertices, as text} */
    @Override
    public String toString() {
        return "vertices to " + images;
    }
}
