package org.baryform.cli;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.baryform.cli.command.Action;
import org.baryform.cli.command.CellRequest;
import org.baryform.cli.command.ElementRequest;
import org.baryform.cli.command.VerticesRequest;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Exit;
import org.baryform.cli.process.Listener;
import org.baryform.cli.process.Recent;
import org.baryform.io.internal.expression.Builtin;
import org.baryform.io.internal.expression.Scope;
import picocli.CommandLine;

/**
 * Runs one command after another for the Python package, which keeps this process alive. The protocol is private to the
 * two, and they are always shipped together.
 *
 * <p>Numbers are four bytes, highest first, and a block is a length and so many bytes. A request is a count of arguments,
 * a block for each, a count of files, and two blocks for each: its name and its contents. An answer is any number of 'o'
 * and a block of output, then 'e' and a block with the JSON of a {@link DataListener}, and then the exit status. A request with no
 * arguments asks for the lists that the package needs to know, and one that starts with a name from {@link #REQUESTS} asks
 * for facts about some input.
 */
final class Server {
    /** Java itself may have printed something before this. */
    static final String GREETING = "baryform is ready\n";

    /** What only the package can ask for. */
    private static final Map<String, Supplier<Action>> REQUESTS =
            Map.of("@cell", CellRequest::new, "@vertices", VerticesRequest::new, "@element", ElementRequest::new);

    private final DataInputStream in;
    private final DataOutputStream out;
    private final Recent recent =
            new Recent(Math.min(1L << 29, Runtime.getRuntime().maxMemory() / 4));

    Server(InputStream in, OutputStream out) {
        this.in = new DataInputStream(in);
        this.out = new DataOutputStream(new BufferedOutputStream(out, 1 << 16));
    }

    /** Ends as soon as the input does, even in the middle of a command, and so never outlives its owner. */
    public static void main(String[] args) {
        ExecutorService worker = Executors.newSingleThreadExecutor(Main::thread);
        try {
            new Server(System.in, new FileOutputStream(FileDescriptor.out)).serve(worker);
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
        System.exit(0);
    }

    /** The client sees the output end, and shows what was printed. */
    private static void fail(Throwable failure) {
        System.err.println(failure);
        System.exit(Exit.BUG);
    }

    void serve(Executor worker) throws IOException {
        out.writeBytes(GREETING);
        out.flush();
        try {
            while (true) {
                String[] args = new String[in.readInt()];
                for (int i = 0; i < args.length; i++) {
                    args[i] = readText();
                }
                Map<String, byte[]> files = new HashMap<>();
                for (int count = in.readInt(); count > 0; count--) {
                    files.put(readText(), readBlock());
                }
                worker.execute(() -> answer(args, files));
            }
        } catch (EOFException e) {
            // The client has gone.
        }
    }

    private String readText() throws IOException {
        return new String(readBlock(), StandardCharsets.UTF_8);
    }

    private byte[] readBlock() throws IOException {
        byte[] block = new byte[in.readInt()];
        in.readFully(block);
        return block;
    }

    private void answer(String[] args, Map<String, byte[]> files) {
        try {
            ByteArrayOutputStream messages = new ByteArrayOutputStream();
            PrintStream errors = new PrintStream(messages, true, StandardCharsets.UTF_8);
            DataListener listener = new DataListener();
            Console console = new Console(
                    InputStream.nullInputStream(), new Output(), errors, () -> false, listener, files, recent);
            int status = args.length == 0 ? tellLists(listener) : run(console, args);
            byte[] said =
                    listener.toJson(messages.toString(StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
            writeBlock('e', said, 0, said.length);
            out.writeInt(status);
            out.flush();
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        }
    }

    private static int run(Console console, String[] args) {
        Supplier<Action> request = REQUESTS.get(args[0]);
        if (request == null) {
            return Main.run(console, args);
        }
        return Main.run(
                console,
                () -> new CommandLine(request.get()).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true),
                Arrays.copyOfRange(args, 1, args.length));
    }

    private static int tellLists(Listener listener) {
        listener.fact("axes", () -> Scope.AXES);
        listener.fact("barycentric", () -> Scope.BARYCENTRIC);
        listener.fact("operators", Builtin::operators);
        listener.fact("endings", FileFormat::promisingEndings);
        return 0;
    }

    private void writeBlock(char kind, byte[] bytes, int from, int length) throws IOException {
        out.write(kind);
        out.writeInt(length);
        out.write(bytes, from, length);
    }

    /** A command's standard output, which is sent as it comes. */
    private final class Output extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            writeBlock('o', bytes, from, length);
        }
    }
}
