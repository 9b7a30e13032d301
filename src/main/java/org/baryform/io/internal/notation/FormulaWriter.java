package org.baryform.io.internal.notation;

import java.util.List;
import java.util.stream.Collectors;
import org.baryform.form.Form;
import org.baryform.form.internal.OrderedTerms;
import org.baryform.form.internal.PlainSpelling;
import org.baryform.form.internal.Printer;
import org.baryform.form.internal.TermAccess;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Proxy;
import org.baryform.io.Notation;
import org.baryform.simplex.IndexSet;
import org.jspecify.annotations.Nullable;

/** The spellings of each notation, beyond what {@link PlainSpelling} covers. */
public class FormulaWriter extends PlainSpelling {
    FormulaWriter() {}

    public static FormulaWriter of(Notation notation) {
        return switch (notation) {
            case TEXT -> new FormulaWriter();
            case LATEX -> new Latex();
            case SYMPY -> new Sympy();
        };
    }

    /** In the Cartesian coordinates of a cell, or in barycentric ones without. */
    public final String format(@Nullable Cell cell, Form u) {
        return Printer.print(listing(cell, u), this);
    }

    /** As a vector, if there is a proxy and it fits the order. */
    public final String format(Cell cell, boolean cartesian, @Nullable Proxy proxy, Form u) {
        Cell shown = cartesian ? cell : null;
        return proxy == null || proxy.order(cell.dimension()) != u.order()
                ? format(shown, u)
                : format(shown, cell.vector(proxy, u));
    }

    public static OrderedTerms listing(@Nullable Cell cell, Form u) {
        return cell == null
                ? OrderedTerms.barycentric(TermAccess.terms(u))
                : OrderedTerms.cartesian(TermAccess.terms(cell.toCartesian(u)));
    }

    /** A vector. One of a single entry has square brackets, since round ones would only group it. */
    public final String format(@Nullable Cell cell, List<Form> vector) {
        String entries = vector.stream().map(entry -> format(cell, entry)).collect(Collectors.joining(", "));
        return vector.size() == 1 ? "[" + entries + "]" : bracket(entries);
    }

    /** The term φ_J/λ_I^|J| ∧ (coefficient). */
    public String rationalTerm(IndexSet J, String lambda, String coefficient) {
        String phi = "phi" + J.toString().replace('[', '(').replace(']', ')');
        return phi + "/" + powerOf(bracket(lambda), J.size()) + " " + times() + " " + bracket(coefficient);
    }

    final String powerOf(String base, int exponent) {
        return exponent == 1 ? base : power(base, exponent);
    }

    private static final class Latex extends FormulaWriter {
        @Override
        public String variable(int i, OrderedTerms listing) {
            String plain = super.variable(i, listing);
            return plain.length() == 1 ? plain : (listing.isCartesian() ? "x" : "\\lambda") + "_{" + i + "}";
        }

        @Override
        public String differential(String variable) {
            return "\\mathrm{d}" + variable;
        }

        @Override
        public String power(String base, int exponent) {
            return base + "^{" + exponent + "}";
        }

        @Override
        public String times() {
            return " ";
        }

        @Override
        public String wedge() {
            return " \\wedge ";
        }

        @Override
        public String beforeDifferentials() {
            return " \\, ";
        }

        @Override
        public String bracket(String inside) {
            return "\\left(" + inside + "\\right)";
        }

        @Override
        public String scaled(String number, String factors) {
            return super.scaled(number.contains("/") ? "\\frac{" + number.replace("/", "}{") + "}" : number, factors);
        }

        @Override
        public String rationalTerm(IndexSet J, String lambda, String coefficient) {
            String phi = "\\phi" + J.toString().replace('[', '(').replace(']', ')');
            return "\\frac{" + phi + "}{" + powerOf(bracket(lambda), J.size()) + "}" + wedge() + bracket(coefficient);
        }
    }

    /** No two whole numbers are divided, so the text is exact in plain Python too. */
    private static final class Sympy extends FormulaWriter {
        @Override
        public String power(String base, int exponent) {
            return base + "**" + exponent;
        }

        @Override
        public String wedge() {
            return "*";
        }

        @Override
        public String scaled(String number, String factors) {
            int slash = number.indexOf('/');
            if (slash < 0) {
                return super.scaled(number, factors);
            }
            return factors.isEmpty()
                    ? "Rational(" + number.replace("/", ", ") + ")"
                    : super.scaled(number.substring(0, slash), factors) + number.substring(slash);
        }
    }
}
