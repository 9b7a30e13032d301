package org.baryform.cli.option;

import java.util.List;
import java.util.function.Supplier;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Recent;
import org.baryform.exact.internal.Checks;
import org.baryform.form.Form;
import org.baryform.geometry.Cell;
import org.baryform.geometry.Metric;
import org.baryform.simplex.IndexSet;
import org.baryform.space.HarmonicExtension;
import org.baryform.space.Space;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for H in place of E. */
public final class HarmonicOptions {
    @Option(
            names = "--harmonic",
            description =
                    "Use the harmonic extension H in place of E. It commutes with d too, and is stable in the degree.")
    boolean harmonic;

    @Option(
            names = "--metric",
            paramLabel = "KIND",
            description = "For H: that of the cell (the default), or regular for that of the regular simplex.")
    @Nullable
    String metric;

    /** The lines of a batch usually share their space, so the last extension is kept for the next. */
    private final Recent last = new Recent(1);

    public boolean isAsked() {
        Checks.refuseIf(!harmonic && metric != null, "«--metric» goes only with «--harmonic»: E needs no metric");
        return harmonic;
    }

    private boolean isRegular() {
        return metric != null
                && Choices.of("«--metric»", metric, "cell", "regular").equals("regular");
    }

    /** For the notes of a file. */
    public String describe(Cell cell) {
        return "harmonic, in the metric of the " + (isRegular() ? "regular simplex" : "cell " + cell);
    }

    public Metric metric(Cell cell) {
        return isRegular() ? Metric.regular(cell.dimension()) : Metric.of(cell);
    }

    /** H from some faces, or without any from the whole boundary. */
    public HarmonicExtension of(Console console, Cell cell, Space<Form> space, List<IndexSet> faces) {
        Metric chosen = metric(cell);
        List<?> key = List.of(space, chosen, faces);
        Supplier<HarmonicExtension> maker = () ->
                faces.isEmpty() ? HarmonicExtension.of(space, chosen) : HarmonicExtension.of(space, chosen, faces);
        // Its matrices hold a few words, as whole numbers and as residues, for each pair of functions.
        long bytes = 100L * space.dimension() * space.dimension();
        return last.get(
                HarmonicExtension.class,
                key,
                () -> console.recent().get(HarmonicExtension.class, key, maker, any -> bytes),
                any -> 1);
    }
}
