package org.baryform.cli.plot;

/** A place or a step in a drawing, where y grows downwards. */
record Pixel(double x, double y) {
    Pixel plus(double times, Pixel step) {
        return new Pixel(x + times * step.x, y + times * step.y);
    }

    Pixel minus(Pixel other) {
        return plus(-1, other);
    }

    Pixel times(double factor) {
        return new Pixel(factor * x, factor * y);
    }

    /** The place a share of the way to another. */
    Pixel towards(Pixel other, double share) {
        return plus(share, other.minus(this));
    }

    double dot(Pixel other) {
        return x * other.x + y * other.y;
    }

    double length() {
        return Math.hypot(x, y);
    }

    Pixel unit() {
        return new Pixel(x / length(), y / length());
    }

    /** A quarter turn, clockwise on the page. */
    Pixel turned() {
        return new Pixel(-y, x);
    }

    Box box() {
        return new Box(x, y, x, y);
    }
}
