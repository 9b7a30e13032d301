package org.baryform.exact.internal;

import static org.baryform.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import org.baryform.exact.Limit;
import org.baryform.exact.LimitExceededException;
import org.baryform.exact.Rationals;
import org.junit.jupiter.api.Test;

class BadInputTest {
    @Test
    void placesGrowOutwardsAndTheRemedyStays() {
        BadInput first = new BadInput("it is wrong", Remedy.PROXY);
        BadInput placed = first.at(new Place.Position(2, 5))
                .at(new Place.Argument("face", "[0,1]"))
                .at(Place.named("a.txt"));
        assertEquals("a.txt: face [0,1]: line 2, column 5: it is wrong", placed.getMessage());
        assertEquals(
                "Named: Argument: Position: it is wrong",
                placed.describe(place -> place.getClass().getSimpleName()));
        assertEquals(Optional.of(Remedy.PROXY), placed.remedy());
        assertEquals(Optional.of(new Place.Position(2, 5)), placed.position());
        assertSame(first, placed.getCause());
    }

    @Test
    void aPlaceIsAddedOnlyToBadInput() {
        assertRefused(() -> Place.line(3).around(() -> Rationals.parse("x")), "line 3: 'x' is not a number");
        assertThrows(NumberFormatException.class, () -> Place.line(3).around(() -> Integer.parseInt("x")));
    }

    @Test
    void aPositionCountsCharactersAndNamesALineOnlyAmongSeveral() {
        assertEquals("column 3", Place.Position.of("𝑥+?", 3).toString());
        assertEquals("line 2, column 1", Place.Position.of("x+\n?", 3).toString());
    }

    @Test
    void aRefusalCanBeSerialised() throws Exception {
        BadInput sent = new LimitExceededException(Limit.DEGREE, 5000, "the degree").at(Place.line(1));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new java.io.ObjectOutputStream(bytes).writeObject(sent);
        BadInput read =
                (BadInput) new java.io.ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals(sent.remedy(), read.remedy());
        assertTrue(read.getMessage().endsWith("raise it with Limit.DEGREE.set(N) in Java"));
    }
}
