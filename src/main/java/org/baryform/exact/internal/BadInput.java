package org.baryform.exact.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every refusal of input. Any other exception is a bug, even if it is an {@link IllegalArgumentException} too.
 *
 * <p>The places and the remedy are data, so that each front end can word them in its own terms. The message words them
 * for Java.
 */
public class BadInput extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final Place[] places;
    private final @Nullable Remedy remedy;

    private BadInput(String problem, Place[] places, @Nullable Remedy remedy, @Nullable Throwable cause) {
        super(words(problem, places, Place::toString) + (remedy == null ? "" : remedy.inJava()), cause);
        this.problem = problem;
        this.places = places;
        this.remedy = remedy;
    }

    public BadInput(String problem) {
        this(problem, null);
    }

    public BadInput(String problem, @Nullable Remedy remedy) {
        this(problem, new Place[0], remedy, null);
    }

    /** The same refusal, for a subclass that gives it a public type. */
    protected BadInput(BadInput same) {
        this(same.problem, same.places, same.remedy, same.getCause());
    }

    /** The same refusal, within one more place. Its cause is the refusal as it was first made. */
    public final BadInput at(Place outer) {
        return new BadInput(
                problem,
                Stream.concat(Stream.of(outer), Arrays.stream(places)).toArray(Place[]::new),
                remedy,
                places.length == 0 ? this : getCause());
    }

    /** The same refusal, with some advice that leads to a remedy. */
    public final BadInput with(String advice, Remedy found) {
        return new BadInput(problem + advice, places, found, getCause());
    }

    /** The place in a text, if the refusal has one. */
    public final Optional<Place.Position> position() {
        return Arrays.stream(places)
                .filter(Place.Position.class::isInstance)
                .map(Place.Position.class::cast)
                .findFirst();
    }

    public final Optional<Remedy> remedy() {
        return Optional.ofNullable(remedy);
    }

    public final String problem() {
        return problem;
    }

    /** From the outermost. */
    public final List<Place> places() {
        return List.of(places);
    }

    /** The places, from the outermost, and then the problem. */
    public final String describe(Function<Place, String> wording) {
        return words(problem, places, wording);
    }

    private static String words(String problem, Place[] places, Function<Place, String> wording) {
        return new Note(List.of(places), problem).describe(wording);
    }
}
