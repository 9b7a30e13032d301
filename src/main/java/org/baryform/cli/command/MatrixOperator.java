package org.baryform.cli.command;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.OperatorOptions;
import org.baryform.cli.process.Console;
import org.baryform.exact.internal.BadInput;
import org.baryform.verify.MatrixCheck;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every operator of matrix and check matrix: its help, the options that only some take, and its matrix. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
enum MatrixOperator {
    EXTENSION(
            "E or H, from the traces of the functions that have one.",
            MatrixRequest::extension,
            "--harmonic",
            "--metric"),
    D("The exterior derivative.", MatrixRequest::derivative, MatrixOperator.TARGET),
    TRACE("The trace on the boundary.", MatrixRequest::trace),
    TRANSFER("Each function, or its interpolant, in the target.", MatrixRequest::transfer, MatrixOperator.TARGET),
    MASS(
            "The integrals of v_i . K u_j.",
            request -> request.innerProducts(true),
            "--coefficient",
            "--face",
            MatrixOperator.TARGET),
    STIFFNESS(
            "The integrals of dv_i . K du_j.",
            request -> request.innerProducts(false),
            "--coefficient",
            "--face",
            MatrixOperator.TARGET),
    BILINEAR(
            "The integrals of an expression in u_j and v_i.",
            request -> request.integrals(true),
            "--integrand",
            "--face",
            MatrixOperator.TARGET),
    LINEAR(
            "The column of the integrals of an expression in v_i.",
            request -> request.integrals(false),
            "--integrand",
            "--face"),
    REORDERING("How a face's functions change with the order of its vertices.", MatrixRequest::reordering, "--face");

    /** Stands for all the options of a target. */
    private static final String TARGET = "--target-*";

    private final String help;
    private final List<String> flags;
    final Function<MatrixRequest, DescribedMatrix> matrix;

    MatrixOperator(String help, Function<MatrixRequest, DescribedMatrix> matrix, String... flags) {
        this.help = help;
        this.flags = List.of(flags);
        this.matrix = matrix;
    }

    /** The one that is named. An option that it does not take is refused. */
    static MatrixOperator choose(String name, CommandSpec command) {
        MatrixOperator chosen = Choices.of("the operator", name, List.of(values()));
        for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
            List<String> takers =
                    takers(given).stream().map(MatrixOperator::toString).toList();
            if (!takers.isEmpty() && !takers.contains(chosen.toString())) {
                throw new BadInput("«" + given.longestName() + "» goes only with " + inWords(takers));
            }
        }
        return chosen;
    }

    /** None, if all operators take the option. */
    private static List<MatrixOperator> takers(OptionSpec option) {
        String flag = option.longestName().startsWith("--target-") ? TARGET : option.longestName();
        return Arrays.stream(values()).filter(each -> each.flags.contains(flag)).toList();
    }

    private static String inWords(List<String> items) {
        int last = items.size() - 1;
        return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
    }

    /** A line of help for the one that is named, or else for each. The options of the others are left out. */
    static List<String> help(String name, CommandSpec command) {
        List<MatrixOperator> named = Arrays.stream(values())
                .filter(each -> each.toString().equalsIgnoreCase(name))
                .toList();
        List<MatrixOperator> shown = named.isEmpty() ? List.of(values()) : named;
        List.copyOf(command.options()).stream()
                .filter(option -> !takers(option).isEmpty() && Collections.disjoint(takers(option), shown))
                .forEach(command::remove);
        return shown.stream()
                .map(each -> String.format(
                        "  %-11s %s%s",
                        each, each.help, each.flags.isEmpty() ? "" : " It takes " + inWords(each.flags) + "."))
                .toList();
    }

    /** Whether it needs only the metric of its cell, and so takes a cell in a larger space. */
    private boolean isInnerProduct() {
        return this == MASS || this == STIFFNESS;
    }

    /** Whether its matrix can be changed to another basis, which needs rows that stand for all the functions of an element. */
    boolean takesTables() {
        return this == LINEAR || flags.contains(TARGET);
    }

    MatrixRequest request(Console console, OperatorOptions options) {
        return new MatrixRequest(console, options, isInnerProduct());
    }

    MatrixCheck check(MatrixRequest request) {
        Optional<MatrixCheck> ofElement = isInnerProduct() ? request.checkOfElement(this == MASS) : Optional.empty();
        return ofElement.orElseGet(() -> matrix.apply(request).entries().check().get());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
