package org.baryform.cli.process;

import java.util.function.Supplier;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Note;
import picocli.CommandLine;

/** Who is told what a command has to say beside its output: a person at a shell, or the Python package. */
public interface Listener {
    /** Something that the user should know, in one line, with its {@link Flags} marked. */
    void note(Note note);

    void refusal(BadInput refusal);

    /** Arguments that do not fit the command. */
    void misuse(CommandLine.ParameterException problem);

    /**
     * Offers a fact as data, which people read from the output.
     *
     * @param value makes anything that can be written as JSON
     * @return whether it was taken
     */
    boolean fact(String name, Supplier<Object> value);
}
