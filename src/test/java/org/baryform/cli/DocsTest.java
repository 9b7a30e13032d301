package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baryform.exact.Limit;
import org.baryform.verify.Claim;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the README and the manual show. */
class DocsTest {
    private static final Pattern FILE = Pattern.compile("(?<= )[\\w-]+\\.(csv|json|jsonl|npy|mtx|svg|txt|msh)\\b");
    /** Shell commands that .ci/run cannot run as they stand: they are itself, change the source, or take too long. */
    private static final Pattern OUTSIDE_CI =
            Pattern.compile("mvn verify|\\.ci/run|mvn spotless:apply|.*-Ppit.*|bin/(fuzz|benchmark).*");

    @TempDir
    Path folder;

    static Stream<Path> pages() {
        return Stream.concat(
                        Stream.of(Path.of("README.md")),
                        Arrays.stream(new File("docs").listFiles())
                                .map(File::toPath)
                                .sorted())
                .filter(path -> path.toString().endsWith(".md"));
    }

    private static String blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    /** "cat" shows a file that later commands use, "echo $?" the last status, and "..." stands for any text. */
    @ParameterizedTest
    @MethodSource("pages")
    void commandsPrintWhatIsShown(Path page) throws IOException {
        int status = 0;
        for (String step : blocks(page, "console").split("(?m)^\\$ ")) {
            String command = step.lines().findFirst().orElse("");
            String shown = step.substring(Math.min(step.length(), command.length() + 1));
            if (command.equals("echo $?")) {
                assertEquals(shown, status + "\n");
                status = 0;
            } else if (command.startsWith("cat ")) {
                Files.writeString(folder.resolve(command.substring(4)), shown);
            } else if (!step.isEmpty()) {
                assertEquals(0, status, "a failure must be shown with echo $?");
                String placed = FILE.matcher(command)
                        .replaceAll(file -> Matcher.quoteReplacement("'" + folder.resolve(file.group()) + "'"));
                assertTrue(placed.startsWith("bin/baryform "), command);
                Shell.Result result = Shell.run(placed.substring("bin/baryform ".length()));
                String printed = result.out() + result.errors();
                assertTrue(
                        printed.matches(Pattern.quote(shown)
                                .replaceAll("(?m)(?<=^|\\\\Q)\\.{3}\n", Matcher.quoteReplacement("\\E(?:.*\n)+\\Q"))
                                .replace("...", "\\E.*\\Q")),
                        () -> command + "\n" + printed);
                status = result.status();
            }
        }
        assertEquals(0, status, "a failure must be shown with echo $?");
        StringBuilder scripts = new StringBuilder();
        for (File script : new File(".ci").listFiles()) {
            scripts.append(Files.readString(script.toPath()));
        }
        String ci = scripts.toString();
        blocks(page, "sh")
                .lines()
                .forEach(line -> assertTrue(OUTSIDE_CI.matcher(line).matches() || ci.contains(line), line));
    }

    /** A page's snippets make one method, in which "expression; // => text" is an assertion. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md"})
    void javaSnippetsGiveWhatIsShown(Path page) throws Exception {
        List<String> lines = blocks(page, "java").lines().toList();
        StringBuilder source = new StringBuilder();
        lines.stream()
                .filter(line -> line.startsWith("import "))
                .forEach(line -> source.append(line).append('\n'));
        source.append(
                "public class Snippet { public static void run(java.util.List<String> printed) throws Exception {\n");
        List<String> shown = new ArrayList<>();
        for (String line : lines) {
            String[] parts = line.split("; // => ");
            if (parts.length == 2) {
                shown.add(parts[1]);
                source.append("printed.add(String.valueOf(").append(parts[0]).append("));\n");
            } else if (!line.startsWith("import ")) {
                source.append(line).append('\n');
            }
        }
        Path file = Files.writeString(folder.resolve("Snippet.java"), source.append("}}"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertEquals(
                0,
                javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", file.toString()),
                errors::toString);
        List<String> printed = new ArrayList<>();
        try (java.net.URLClassLoader loader = new java.net.URLClassLoader(
                new java.net.URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Snippet").getMethod("run", List.class).invoke(null, printed);
        }
        assertFalse(shown.isEmpty());
        assertEquals(shown, printed);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhereAndNoBlockEscapesTheTests(Path page) throws IOException {
        String text = Files.readString(page);
        Pattern.compile("]\\(([\\w./-]*)(#[\\w-]+)?\\)")
                .matcher(text)
                .results()
                .forEach(link -> assertTrue(leadsSomewhere(page, link.group(1), link.group(2)), link.group()));
        // The Python package's tests run the blocks of pycon.
        assertFalse(
                Pattern.compile("```(?!console|sh|java|pycon|\n)").matcher(text).find());
        assertEquals(page.endsWith("README.md") || page.endsWith("tutorial.md"), text.contains("```java"));
    }

    private static boolean leadsSomewhere(Path page, String file, String anchor) {
        Path target = file.isEmpty() ? page : page.toAbsolutePath().resolveSibling(file);
        return Files.exists(target)
                && (anchor == null || section(target, anchor).isPresent());
    }

    private static Optional<String> section(Path page, String anchor) {
        try {
            return Arrays.stream(Files.readString(page).split("(?m)^(?=#+ )"))
                    .filter(text -> text.lines()
                            .findFirst()
                            .orElseThrow()
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("^#+ |[^\\w -]", "")
                            .replace(' ', '-')
                            .equals(anchor.substring(1)))
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> figures(String text) {
        return Pattern.compile("[0-9]+(?:[.,][0-9]+)*(?:e-[0-9]+)?")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** A figure in the README stands in the text of a link, and the section that it leads to must have the same one. */
    @Test
    void theFiguresOfTheReadmeAreThoseOfTheirPages() throws IOException {
        String readme = Files.readString(Path.of("README.md"));
        Pattern link = Pattern.compile("\\[([^]]*)]\\((docs/[\\w-]+\\.md)(#[\\w-]+)\\)");
        link.matcher(readme)
                .results()
                .forEach(each -> assertTrue(
                        figures(section(Path.of(each.group(2)), each.group(3)).orElseThrow())
                                .containsAll(figures(each.group(1))),
                        each.group()));
        String headlines = section(Path.of("README.md"), "#figures-and-limits").orElseThrow();
        assertEquals(
                List.of(),
                figures(link.matcher(headlines).replaceAll("").replaceAll("degree [0-9]+", "")),
                "figures without a link");
        assertTrue(readme.contains("proves " + Claim.values().length + " claims"));
    }

    @Test
    void theTutorialHasTheImportsOfJShell() throws IOException {
        assertTrue(blocks(Path.of("docs/tutorial.md"), "java")
                .startsWith(Files.readString(Path.of("src/dist/imports.jsh"))));
    }

    @Test
    void theMapHasEveryClaimAndTheTableEveryLimit() throws IOException {
        String map = Files.readString(Path.of("docs/paper.md"));
        Arrays.stream(Claim.values()).forEach(claim -> assertTrue(map.contains("`" + claim + "`"), claim::toString));
        String manual = Files.readString(Path.of("docs/command-line.md"));
        for (Limit limit : Limit.values()) {
            String row = String.format(Locale.ROOT, "\\| `%s` \\|[^|]*\\| %,d \\|", limit.label(), limit.get());
            assertTrue(Pattern.compile(row).matcher(manual).find(), row);
        }
    }
}
