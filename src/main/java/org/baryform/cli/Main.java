package org.baryform.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point: picks a command, and turns every failure into a short message and an exit status. */
@Command(
        name = "baryform",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        description = "Exact differential forms on simplices, and the extension operator of Falk and Winther.",
        footer = {
            "",
            "Examples:",
            "  baryform extend -n 2 'x^2*dy'",
            "  baryform verify -n 1..3 -r 1..3",
            "  baryform extend --help",
            "",
            "Exit status: 0 done; 1 a claim or check failed; 2 bad input or a limit."
        })
public final class Main {
    static final int FAILED = 1;
    static final int REFUSED = 2;
    /** Room for the deepest nesting that a user may allow. It is address space, and is not touched until needed. */
    private static final long STACK_BYTES = 1L << 28;

    private static final List<String> COMMANDS =
            List.of("extend", "eval", "verify", "basis", "matrix", "tabulate", "check", "plot");

    private Main() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "baryform "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unreleased")
            };
        }
    }

    /**
     * Runs one command and exits.
     *
     * @param args the command and its arguments
     * @throws InterruptedException never in practice, since nothing interrupts the main thread
     */
    public static void main(String[] args) throws InterruptedException {
        PrintStream errors = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        Console console =
                new Console(System.in, new FileOutputStream(FileDescriptor.out), errors, Console::errorsGoToTerminal);
        AtomicInteger status = new AtomicInteger(REFUSED);
        Thread worker = new Thread(null, () -> status.set(run(console, args)), "baryform", STACK_BYTES);
        worker.start();
        worker.join();
        System.exit(status.get());
    }

    static int run(Console console, String... args) {
        CommandLine root = new CommandLine(new Main());
        // Reading a command's annotations is slow, so only the one that is asked for is set up.
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            root.addSubcommand(name, command(name));
        }
        // An expression may start with a minus sign.
        root.setUnmatchedOptionsArePositionalParams(true)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        try {
            List<CommandLine> path = root.parseArgs(args).asCommandLineList();
            CommandLine chosen = path.get(path.size() - 1);
            if (chosen.isUsageHelpRequested() || chosen.isVersionHelpRequested()) {
                String text =
                        chosen.isUsageHelpRequested() ? chosen.getUsageMessage() : new Version().getVersion()[0] + "\n";
                console.write(null, out -> out.write(text));
                return 0;
            }
            if (chosen.getCommand() instanceof Action action) {
                return action.runWithLimits(console);
            }
            console.errors().print(chosen.getUsageMessage());
            return REFUSED;
        } catch (CommandLine.ParameterException e) {
            return refuse(
                    console,
                    e.getMessage() + "\nSee '"
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        } catch (IllegalArgumentException e) {
            return refuse(console, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return refuse(console, "out of memory. Ask for less, or give Java a larger heap, as with JAVA_OPTS=-Xmx8g");
        } catch (StackOverflowError e) {
            return refuse(console, "the input is nested too deeply");
        }
    }

    private static Object command(String name) {
        return switch (name) {
            case "extend" -> new ExtendCommand();
            case "eval" -> new EvalCommand();
            case "verify" -> new VerifyCommand();
            case "basis" -> new BasisCommand();
            case "matrix" -> new MatrixCommand();
            case "tabulate" -> new TabulateCommand();
            case "check" -> new CheckCommand();
            default -> new PlotCommand();
        };
    }

    static int refuse(Console console, String message) {
        console.errors().println("baryform: " + message);
        return REFUSED;
    }
}
