package org.baryform.cli.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Flags within a message. They are written as «--family» or «--variant equispaced», so that each front end can word them
 * in its own terms. A value in capitals only stands for what is to be given.
 */
public final class Flags {
    private static final Pattern MARKED = Pattern.compile("«(--?+([a-z][a-z-]*+)(?:[ =]([^«»]*+))?+)»");

    private Flags() {}

    /** The message for the command line. */
    public static String plain(String message) {
        return MARKED.matcher(message).replaceAll("$1");
    }

    /** The message as pieces of text, between which each flag is a map with its option and its value, which may be empty. */
    public static List<Object> parts(String message) {
        List<Object> parts = new ArrayList<>();
        int done = 0;
        for (Matcher flag = MARKED.matcher(message); flag.find(); done = flag.end()) {
            String value = Objects.requireNonNullElse(flag.group(3), "").replace("'", "");
            parts.add(message.substring(done, flag.start()));
            parts.add(Map.of("option", flag.group(2), "value", value.matches("[A-Z]+") ? "" : value));
        }
        parts.add(message.substring(done));
        return parts;
    }
}
