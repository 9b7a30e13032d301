package org.baryform.cli.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Note;
import org.baryform.exact.internal.Place;
import org.baryform.io.internal.TextOutput;
import org.jspecify.annotations.Nullable;

/**
 * The streams and files of one run. A file that cannot be read or written is bad input like any other.
 *
 * @param in standard input
 * @param out standard output
 * @param errors standard error
 * @param terminal whether standard error is a terminal
 * @param listener takes notes and refusals
 * @param files contents that stand for the input files of these names
 * @param recent what earlier runs in this process have made
 */
public record Console(
        InputStream in,
        OutputStream out,
        PrintStream errors,
        BooleanSupplier terminal,
        Listener listener,
        Map<String, byte[]> files,
        Recent recent) {
    public Console(InputStream in, OutputStream out, PrintStream errors, BooleanSupplier terminal) {
        this(in, out, errors, terminal, new ShellListener(errors), Map.of(), new Recent(0));
    }

    /** The launcher knows. Without it Linux can tell; elsewhere Java knows only whether there is a console at all. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    public static boolean errorsGoToTerminal() {
        String told = System.getProperty("baryform.terminal");
        if (told != null) {
            return told.equals("true");
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }

    public static String name(String file) {
        return file.equals("-") ? "standard input" : file;
    }

    /** Says something that the user should know, in one line, and goes on. */
    public void note(String message) {
        note(new Note(message));
    }

    public void note(Note note) {
        listener.note(note);
    }

    public static Place place(String file) {
        return Place.named(name(file));
    }

    public Consumer<String> notesOn(String file) {
        return message -> note(new Note(message).at(place(file)));
    }

    /** Does some work on the contents of a file, and names that in any refusal. */
    public <T> T about(String file, Supplier<T> work) {
        return place(file).around(work);
    }

    /** Reads a file, or standard input for "-", and names it in any complaint about its contents. */
    public <T> T read(String file, Function<byte[], T> reader) {
        try {
            return reader.apply(bytes(file));
        } catch (IOException | InvalidPathException e) {
            throw new BadInput("cannot read " + name(file) + ": " + reason(e));
        } catch (BadInput e) {
            throw e.at(place(file));
        }
    }

    private byte[] bytes(String file) throws IOException {
        byte[] given = files.get(file);
        if (given != null) {
            Checks.limit(Limit.BYTES, given.length, "the size of the file");
            return given;
        }
        if (file.equals("-")) {
            return limited(in);
        }
        Path path = Path.of(file);
        Checks.limit(Limit.BYTES, Files.size(path), "the size of the file");
        if (Files.isRegularFile(path)) {
            return Files.readAllBytes(path);
        }
        try (InputStream stream = Files.newInputStream(path)) {
            return limited(stream);
        }
    }

    private static byte[] limited(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes((int) Limit.BYTES.get() + 1);
        Checks.limit(Limit.BYTES, bytes.length, "the size of the input so far");
        return bytes;
    }

    /** Writes UTF-8 to a file, or to standard output for null or "-". */
    public void write(@Nullable String file, TextOutput.Text text) {
        writeBytes(file, stream -> TextOutput.write(stream, text));
    }

    public void writeBytes(@Nullable String file, OutputFile.Bytes bytes) {
        boolean standard = file == null || file.equals("-");
        try {
            if (file == null || standard) {
                OutputFile.buffered(out, bytes);
            } else {
                OutputFile.write(file, this, bytes);
            }
        } catch (IOException | InvalidPathException e) {
            if (e instanceof IOException failure
                    && OutputFile.isClosedPipe(failure, standard ? "/dev/stdout" : String.valueOf(file))) {
                throw new Exit.ClosedPipe();
            }
            throw new BadInput("cannot write " + (standard ? "standard output" : file) + ": " + reason(e));
        }
    }

    private static String reason(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(
                e instanceof FileSystemException problem && problem.getReason() != null
                        ? problem.getReason()
                        : e.getMessage());
    }
}
