package org.baryform.io.internal;

/** The spaces that word processors and web pages put into text. */
public final class Spaces {
    private Spaces() {}

    /** The text with plain spaces for the non-breaking, thin and invisible ones. */
    public static String plain(String text) {
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ')
                .replace('\u200B', ' ')
                .replace('\uFEFF', ' ');
    }
}
