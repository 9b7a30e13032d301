package org.baryform.cli;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.baryform.exact.Limit;
import org.baryform.exact.internal.Checks;
import org.baryform.exact.internal.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The streams and files of one run. A file that cannot be read or written is bad input like any other.
 *
 * @param in standard input
 * @param out standard output
 * @param errors standard error
 * @param terminal whether standard error is a terminal
 */
record Console(InputStream in, OutputStream out, PrintStream errors, BooleanSupplier terminal) {
    interface Text {
        void write(Writer out) throws IOException;
    }

    interface Bytes {
        void write(OutputStream out) throws IOException;
    }

    /** The launcher knows. Without it Linux can tell; elsewhere Java knows only whether there is a console at all. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    static boolean errorsGoToTerminal() {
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

    static String name(String file) {
        return file.equals("-") ? "standard input" : file;
    }

    /** Says something that the user should know, in one line, and goes on. */
    void note(String message) {
        errors.println("baryform: note: " + message);
    }

    Consumer<String> notesOn(String file) {
        return message -> note(name(file) + ": " + message);
    }

    /** Reads a file, or standard input for "-", and names it in any complaint about its contents. */
    <T> T read(String file, Function<byte[], T> reader) {
        try {
            return reader.apply(bytes(file));
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read " + name(file) + ": " + reason(e), e);
        } catch (IllegalArgumentException e) {
            throw Checks.at(name(file), e);
        }
    }

    private byte[] bytes(String file) throws IOException {
        if (file.equals("-")) {
            return limited(in);
        }
        Path path = Path.of(file);
        Limits.check(Limit.BYTES, Files.size(path), "the size of the file");
        if (Files.isRegularFile(path)) {
            return Files.readAllBytes(path);
        }
        try (InputStream stream = Files.newInputStream(path)) {
            return limited(stream);
        }
    }

    private static byte[] limited(InputStream stream) throws IOException {
        byte[] bytes = stream.readNBytes((int) Limit.BYTES.get() + 1);
        Limits.check(Limit.BYTES, bytes.length, "the size of the input so far");
        return bytes;
    }

    /** Writes UTF-8 to a file, or to standard output for null or "-". */
    void write(@Nullable String file, Text text) {
        writeBytes(file, stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
            text.write(writer);
            writer.flush();
        });
    }

    void writeBytes(@Nullable String file, Bytes bytes) {
        boolean standard = file == null || file.equals("-") || file.equals("/dev/stdout");
        try {
            if (file == null || standard) {
                buffered(out, bytes);
            } else {
                replace(Path.of(file), bytes);
            }
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "cannot write " + (standard ? "standard output" : file) + ": " + reason(e), e);
        }
    }

    private static void buffered(OutputStream stream, Bytes bytes) throws IOException {
        OutputStream buffer = new BufferedOutputStream(stream, 1 << 16);
        bytes.write(buffer);
        buffer.flush();
    }

    /** Writes beside the file and then renames, so that a failure leaves the old one. A device or pipe is just written. */
    private static void replace(Path given, Bytes bytes) throws IOException {
        boolean exists = Files.exists(given);
        if (exists && !Files.isRegularFile(given)) {
            try (OutputStream stream = Files.newOutputStream(given)) {
                buffered(stream, bytes);
            }
            return;
        }
        Path target = exists ? given.toRealPath() : given.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = target.resolveSibling(
                ".baryform-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (exists
                        && draft.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                buffered(Channels.newOutputStream(channel), bytes);
                channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String reason(IOException e) {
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
