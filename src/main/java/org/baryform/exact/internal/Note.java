package org.baryform.exact.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A warning about input that is read all the same. Its places are data, as those of a {@link BadInput} are.
 *
 * @param places where it is, from the outermost
 * @param text what the user should know, in one line
 */
public record Note(List<Place> places, String text) {
    public Note(String text) {
        this(List.of(), text);
    }

    /** Tells the listener of the current {@link Context}. */
    public static void warn(String text) {
        Context.current().notes().accept(new Note(text));
    }

    /** The same note, within one more place. */
    public Note at(Place outer) {
        return new Note(Stream.concat(Stream.of(outer), places.stream()).toList(), text);
    }

    /** The places, from the outermost, and then the text. */
    public String describe(Function<Place, String> wording) {
        return places.stream().map(place -> wording.apply(place) + ": ").collect(Collectors.joining()) + text;
    }

    @Override
    public String toString() {
        return describe(Place::toString);
    }
}
