package org.baryform.cli.process;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the file that -o names, so that a failure leaves an old one as it was. */
final class OutputFile {
    /** Where the system lists this process's open files. */
    private static final Pattern DESCRIPTOR =
            Pattern.compile("(?:/dev|/proc/" + ProcessHandle.current().pid() + "(?:/task/[0-9]++)?+)/fd/([0-9]++)");

    private static final int MOST_LINKS = 40;
    /** The bits of a Unix mode that give the kind of file, and their value for a pipe. */
    private static final int KIND = 0xF000;

    private static final int PIPE = 0x1000;

    private OutputFile() {}

    /** Something that writes itself as bytes. */
    public interface Bytes {
        void write(OutputStream out) throws IOException;
    }

    static void write(String file, Console console, Bytes bytes) throws IOException {
        if (file.isEmpty() || file.endsWith("/") || file.endsWith("/.")) {
            throw new FileSystemException(file, null, "that names a folder, and not a file");
        }
        Path target = followLinks(Path.of(file).toAbsolutePath());
        Matcher descriptor = DESCRIPTOR.matcher(target.toString());
        boolean open = descriptor.matches();
        if (open && descriptor.group(1).matches("[12]")) {
            buffered(descriptor.group(1).equals("1") ? console.out() : console.errors(), bytes);
        } else if (open || (Files.exists(target) && !Files.isRegularFile(target))) {
            // A device or a pipe cannot be replaced, and a file that the shell has opened must not be.
            try (OutputStream stream = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                buffered(stream, bytes);
            }
        } else {
            replace(target, bytes);
        }
    }

    /** The end of a chain of links, which need not exist, or the first open file in the chain. */
    private static Path followLinks(Path given) throws IOException {
        Path path = given;
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = path.getParent();
            path = folder == null ? path : folder.toRealPath().resolve(path.getFileName());
            if (!Files.isSymbolicLink(path)
                    || DESCRIPTOR.matcher(path.toString()).matches()) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(given.toString(), null, "its links go round in a circle");
    }

    /** The system's message is in the user's language, so any failure to write to a pipe counts too. */
    static boolean isClosedPipe(IOException failure, String file) {
        try {
            return "Broken pipe".equals(failure.getMessage())
                    || (!(failure instanceof FileSystemException)
                            && ((int) Files.getAttribute(Path.of(file), "unix:mode") & KIND) == PIPE);
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return false;
        }
    }

    static void buffered(OutputStream stream, Bytes bytes) throws IOException {
        OutputStream buffer = new BufferedOutputStream(stream, 1 << 16);
        bytes.write(buffer);
        buffer.flush();
    }

    /** Writes beside the file, and then renames. */
    private static void replace(Path target, Bytes bytes) throws IOException {
        boolean exists = Files.exists(target);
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
}
