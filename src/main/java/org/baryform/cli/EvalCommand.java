package org.baryform.cli;

import picocli.CommandLine.Command;

@Command(
        name = "eval",
        description = "Evaluate an expression.",
        footer = {
            "",
            "Operators: d(u), E(u), integral(u), phi(0,1), P([0,1], 0, u), R([0,1,2], [2,0], u),",
            "A([0,1,2], [0,1], u), Q([0,1,2], u), E([0,1], u), poincare([1/3,1/3], u).",
            "",
            "Examples:",
            "  baryform eval -n 2 'd(E(x*dy - y*dx))'",
            "  baryform eval -n 3 'phi(0,1) ^ phi(2,3)' --coords cartesian",
            "  baryform eval -n 2 'd(E(exp(x*y)))' --at points.csv"
        })
final class EvalCommand extends FormCommand {
    @Override
    Input result(Input input) {
        if (input.boundary()) {
            throw new IllegalArgumentException("data on facets is not a form on the simplex; use extend to get one");
        }
        return input;
    }
}
