package org.baryform.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.baryform.cli.command.Action;
import org.baryform.cli.command.BasisCommand;
import org.baryform.cli.command.BlendCommand;
import org.baryform.cli.command.CheckCommand;
import org.baryform.cli.command.EvalCommand;
import org.baryform.cli.command.ExtendCommand;
import org.baryform.cli.command.InterpolateCommand;
import org.baryform.cli.command.MatrixCommand;
import org.baryform.cli.command.PlotCommand;
import org.baryform.cli.command.TabulateCommand;
import org.baryform.cli.command.VerifyCommand;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Exit;
import org.baryform.cli.process.Heartbeat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The entry point: picks a command and runs it. */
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
            "Exit status: 0 done; 1 a claim, check or mesh failed; 2 bad input or a limit; 70 a bug."
        })
public final class Main {

    /** Room for the deepest nesting that a user may allow. It is address space, and is not touched until needed. */
    private static final long STACK_BYTES = 1L << 28;

    private static final long BEAT_MILLIS = 500;

    /** Every command, under its name in lower case. */
    @SuppressWarnings("ImmutableEnumChecker") // A constructor holds no state.
    private enum Subcommand {
        EXTEND(ExtendCommand::new),
        EVAL(EvalCommand::new),
        VERIFY(VerifyCommand::new),
        BASIS(BasisCommand::new),
        MATRIX(MatrixCommand::new),
        TABULATE(TabulateCommand::new),
        INTERPOLATE(InterpolateCommand::new),
        CHECK(CheckCommand::new),
        PLOT(PlotCommand::new),
        BLEND(BlendCommand::new);

        private final Supplier<Object> maker;

        Subcommand(Supplier<Object> maker) {
            this.maker = maker;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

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
        Heartbeat heartbeat = new Heartbeat(new FileOutputStream(FileDescriptor.err), Console::errorsGoToTerminal);
        Console console = heartbeat.console(System.in, new FileOutputStream(FileDescriptor.out));
        AtomicInteger status = new AtomicInteger(Exit.BUG);
        Thread worker = thread(() -> status.set(run(console, args)));
        worker.start();
        worker.join(BEAT_MILLIS);
        while (worker.isAlive()) {
            heartbeat.passed(BEAT_MILLIS);
            worker.join(BEAT_MILLIS);
        }
        heartbeat.wipe();
        System.exit(status.get());
    }

    /** A thread that is fit to run commands. */
    static Thread thread(Runnable work) {
        return new Thread(null, work, "baryform", STACK_BYTES);
    }

    /** The parser for these arguments. Without any it knows every command. */
    static CommandLine commandLine(String... args) {
        CommandLine root = new CommandLine(new Main());
        // Reading a command's annotations is slow, so only the one that is asked for is set up.
        List<Subcommand> all = List.of(Subcommand.values());
        List<Subcommand> named = all.stream()
                .filter(command -> args.length > 0 && command.label().equals(args[0]))
                .toList();
        for (Subcommand command : named.isEmpty() ? all : named) {
            root.addSubcommand(command.label(), command.maker.get());
        }
        root.setResourceBundle(new FileFormat.Help());
        // An expression may start with a minus sign.
        return root.setUnmatchedOptionsArePositionalParams(true)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    static int run(Console console, String... args) {
        return run(console, () -> commandLine(args), args);
    }

    /** Runs whichever action a parser finds in some arguments. */
    static int run(Console console, Supplier<CommandLine> parser, String... args) {
        try {
            List<CommandLine> path = parser.get().parseArgs(args).asCommandLineList();
            CommandLine chosen = path.get(path.size() - 1);
            if (chosen.isUsageHelpRequested() || chosen.isVersionHelpRequested()) {
                String text = chosen.isUsageHelpRequested() ? help(chosen) : new Version().getVersion()[0] + "\n";
                console.write(null, out -> out.write(text));
                return 0;
            }
            if (chosen.getCommand() instanceof Action action) {
                return action.runWithLimits(console);
            }
            console.errors().print(chosen.getUsageMessage());
            return Exit.REFUSED;
        } catch (RuntimeException | Error e) {
            return Exit.report(console, e);
        }
    }

    private static String help(CommandLine command) {
        if (command.getCommand() instanceof Action action && !action.moreHelp().isEmpty()) {
            UsageMessageSpec usage = command.getCommandSpec().usageMessage();
            usage.description(String.join("%n", usage.description()), "", String.join("%n", action.moreHelp()), "");
        }
        return command.getUsageMessage();
    }
}
