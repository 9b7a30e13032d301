package org.baryform.cli.command;

import java.util.List;
import org.baryform.cli.input.GivenForm;
import org.baryform.cli.process.Console;
import org.baryform.exact.internal.BadInput;
import org.baryform.io.internal.expression.Builtin;
import picocli.CommandLine.Command;

@Command(
        name = "eval",
        description = "Evaluate an expression.",
        footer = {
            "",
            "Examples:",
            "  baryform eval -n 2 'd(E(x*dy - y*dx))'",
            "  baryform eval -n 3 'curl((y*z, 0, x^2))'",
            "  baryform eval -n 3 'phi(0,1) ^ phi(2,3)' --coords cartesian",
            "  baryform eval -n 2 'd(E(exp(x*y)))' --at points.csv"
        })
public final class EvalCommand extends FormCommand {
    @Override
    public List<String> moreHelp() {
        return List.of("Functions: " + Builtin.usages() + ".");
    }

    @Override
    GivenForm result(Console console, GivenForm input) {
        if (input.isBoundary()) {
            throw new BadInput("data on facets or faces is not a form on the simplex; use extend to get one");
        }
        return input;
    }
}
