package org.baryform.cli.command;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.baryform.cli.option.Choices;
import org.baryform.exact.internal.BadInput;
import org.baryform.verify.MatrixCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every operator of matrix and check matrix: its help, the options that only it takes, its matrix and its check. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
enum MatrixOperator {
    EXTENSION("E, from the traces of the functions that have one.", List.of(), MatrixRequest::extension, null),
    D("The exterior derivative.", List.of("--target-basis"), MatrixRequest::derivative, null),
    TRACE("The trace on the boundary.", List.of(), MatrixRequest::trace, null),
    MASS(
            "The integrals of u_i . K u_j.",
            List.of("--coefficient", "--face"),
            request -> request.innerProducts(true),
            request -> request.checkOfInnerProducts(true)),
    STIFFNESS(
            "The integrals of du_i . K du_j.",
            List.of("--coefficient", "--face"),
            request -> request.innerProducts(false),
            request -> request.checkOfInnerProducts(false)),
    REORDERING(
            "How a face's functions change with the order of its vertices.",
            List.of("--face"),
            MatrixRequest::reordering,
            null);

    private final String help;
    private final List<String> flags;
    final Function<MatrixRequest, MatrixRequest.Result> matrix;
    final @Nullable Function<MatrixRequest, MatrixCheck> check;

    MatrixOperator(
            String help,
            List<String> flags,
            Function<MatrixRequest, MatrixRequest.Result> matrix,
            @Nullable Function<MatrixRequest, MatrixCheck> check) {
        this.help = help;
        this.flags = flags;
        this.matrix = matrix;
        this.check = check;
    }

    /** The one that is named. An option that it does not take is refused. */
    static MatrixOperator choose(List<MatrixOperator> offered, String name, CommandSpec command) {
        MatrixOperator chosen = Choices.of("the operator", name, offered);
        for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
            List<String> takers = takers(offered, given);
            if (!takers.isEmpty() && !takers.contains(chosen.toString())) {
                String others = String.join(", ", takers.subList(0, takers.size() - 1));
                throw new BadInput("«" + given.longestName() + "» goes only with "
                        + (others.isEmpty() ? "" : others + " and ") + takers.get(takers.size() - 1));
            }
        }
        return chosen;
    }

    private static List<String> takers(List<MatrixOperator> offered, OptionSpec option) {
        return offered.stream()
                .filter(each -> each.flags.contains(option.longestName()))
                .map(MatrixOperator::toString)
                .toList();
    }

    /** A line of help for the one that is named, or else for each. The options of the others are left out. */
    static List<String> help(List<MatrixOperator> offered, String name, CommandSpec command) {
        List<MatrixOperator> named = offered.stream()
                .filter(each -> each.toString().equalsIgnoreCase(name))
                .toList();
        List<MatrixOperator> shown = named.isEmpty() ? offered : named;
        List.copyOf(command.options()).stream()
                .filter(option -> takers(shown, option).isEmpty()
                        && !takers(offered, option).isEmpty())
                .forEach(command::remove);
        return shown.stream().map(each -> each.line(command)).toList();
    }

    private String line(CommandSpec command) {
        List<String> own =
                flags.stream().filter(command.optionsMap()::containsKey).toList();
        return String.format(
                "  %-11s %s%s", this, help, own.isEmpty() ? "" : " It takes " + String.join(" and ", own) + ".");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
