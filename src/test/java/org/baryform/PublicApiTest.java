package org.baryform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import net.jqwik.api.Tuple;
import net.jqwik.api.Tuple.Tuple2;
import org.junit.jupiter.api.Test;

/** The list has the API of each version under a line "# since VERSION". Lines are only ever added to it. */
class PublicApiTest {
    private static final Path LIST = Path.of("src/test/resources/public-api.txt");

    /** The lines above the first heading are older than the rule that asks for the tag. */
    private static final String HEADING = "# since ";

    /** A type, or a member of one, by the name that it has in the source. */
    private record Declaration(Class<?> type, String name) {}

    private static Map<String, Declaration> publicApi() {
        Map<String, Declaration> api = new TreeMap<>();
        for (JavaClass imported : ArchitectureTest.SOURCE) {
            Class<?> type = imported.reflect();
            if (Modifier.isPublic(type.getModifiers()) && !type.getPackageName().matches(".*\\.(internal|cli).*")) {
                Declaration whole = new Declaration(type, type.getSimpleName());
                api.put(type.toGenericString(), whole);
                Arrays.stream(type.getConstructors()).forEach(made -> api.put(made.toGenericString(), whole));
                Arrays.stream(type.getFields())
                        .filter(field -> field.getDeclaringClass() == type)
                        .forEach(field -> api.put(field.toGenericString(), new Declaration(type, field.getName())));
                Arrays.stream(type.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                        .forEach(method -> api.put(method.toGenericString(), new Declaration(type, method.getName())));
            }
        }
        return api;
    }

    @Test
    void thePublicApiIsTheListedOne() throws IOException {
        Set<String> api = publicApi().keySet();
        List<String> listed = Files.readAllLines(LIST).stream()
                .filter(line -> !line.startsWith(HEADING))
                .toList();
        List<String> unlisted =
                api.stream().filter(line -> !listed.contains(line)).toList();
        Files.write(Path.of("target", "unlisted-api.txt"), unlisted);
        assertEquals(
                List.of(), listed.stream().filter(line -> !api.contains(line)).toList(), "released API is gone");
        assertEquals(List.of(), unlisted, "new API must be listed");
        assertEquals(
                List.of(),
                api.stream().filter(line -> line.contains(".internal.")).toList());
    }

    @Test
    void whatIsNewSaysSinceWhen() throws IOException {
        Map<String, Declaration> api = publicApi();
        Map<Tuple2<Declaration, String>, Integer> overloads = new HashMap<>();
        String version = "";
        for (String line : Files.readAllLines(LIST)) {
            if (line.startsWith(HEADING)) {
                version = line.substring(HEADING.length());
            } else if (!version.isEmpty()) {
                overloads.merge(Tuple.of(api.get(line), version), 1, Integer::sum);
            }
        }
        for (Map.Entry<Tuple2<Declaration, String>, Integer> entry : overloads.entrySet()) {
            Class<?> type = entry.getKey().get1().type();
            String since = entry.getKey().get2();
            String source = Files.readString(
                    Path.of("src/main/java", type.getNestHost().getName().replace('.', '/') + ".java"));
            assertTrue(
                    tagged(source, type.getSimpleName(), since) > 0
                            || tagged(source, entry.getKey().get1().name(), since) >= entry.getValue(),
                    entry.getKey() + " needs @since");
        }
    }

    /** How many declarations of a name have a comment that ends with the tag. */
    private static long tagged(String source, String name, String version) {
        return Pattern.compile("@since " + Pattern.quote(version) + "\\s+\\*/[^(){;]*\\b" + name + "\\s*[({,;]")
                .matcher(source)
                .results()
                .count();
    }

    @Test
    void aTagCountsOnlyForTheDeclarationUnderIt() {
        String source = "/** @since 1.2 */ public Cell first(int n) {} /** Old. */ public Cell second() {}";
        assertEquals(1, tagged(source, "first", "1.2"));
        assertEquals(0, tagged(source, "first", "1.3"));
        assertEquals(0, tagged(source, "second", "1.2"));
        assertEquals(0, tagged(source, "Cell", "1.2"));
    }
}
