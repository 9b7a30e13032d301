package org.baryform.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.baryform.cli.input.GivenForm;
import org.baryform.cli.input.PointValues;
import org.baryform.cli.option.Choices;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.option.InputOptions;
import org.baryform.cli.option.NotesOption;
import org.baryform.cli.option.TableOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Exit;
import org.baryform.cli.process.ShellListener;
import org.baryform.cli.table.Columns;
import org.baryform.cli.table.Table;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Place;
import org.baryform.form.Form;
import org.baryform.geometry.Proxy;
import org.baryform.io.internal.export.ArrayData;
import org.baryform.io.internal.expression.Scope;
import org.baryform.io.internal.json.Json;
import org.baryform.io.internal.notation.FormulaWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What extend and eval share: they turn each input into a form, and write its formula or its values. */
abstract class FormCommand extends Action {
    @Mixin
    InputOptions inputs = new InputOptions();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "One of ${formats.FORMULA}; with --at, one of ${formats.VALUES}. The default is the ending of -o, or else text.")
    @Nullable
    String asked;

    private FileFormat format = FileFormat.TEXT;

    @Option(
            names = "--coords",
            paramLabel = "KIND",
            description = "barycentric or cartesian. The default is cartesian if the input has x, y, z or a vector.")
    @Nullable
    String coordinates;

    @Option(
            names = "--at",
            paramLabel = "FILE",
            description = "Write the values at these Cartesian points, by default as csv.")
    @Nullable
    String at;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The relative tolerance for E of smooth data (default 1e-12).")
    double tolerance = Scope.DEFAULT_TOLERANCE;

    @Mixin
    TableOptions tables = new TableOptions();

    @Mixin
    NotesOption notesOption = new NotesOption();

    /** The form to write. */
    abstract GivenForm result(Console console, GivenForm input);

    /** What to write before the formula. */
    String preface(GivenForm input) {
        return "";
    }

    @Override
    int run(Console console) {
        if (at != null) {
            FileFormat kind = FileFormat.choose(FileFormat.Content.VALUES, asked, output, FileFormat.CSV);
            GivenForm form = result(console, inputs.single(console, tolerance));
            console.listener().fact("dimension", form.scope()::n);
            Table points = tables.read(
                    console,
                    at,
                    Columns.of(form.scope().cell()).withVariables(form.scope().variables()));
            List<List<BigFraction>> exact =
                    TableOptions.points(console, points, at, form.scope().n());
            ArrayData table = new PointValues(form, exact, points.isSinglePrecision()).table();
            console.writeBytes(
                    output,
                    out -> kind.writer().table(out, table, notesOption.of(List.of("columns: " + table.header()))));
            return 0;
        }
        if (tables.isGiven()) {
            throw new BadInput("«--header», «--no-header» and «--skip-rows» are about the table of «--at»");
        }
        format = formulaFormat();
        List<InputOptions.Item> items = inputs.items(console, tolerance);
        if (items.get(0).line() == 0) {
            String text = formula(console, items.get(0).input().get());
            console.write(output, out -> out.append(text).append('\n'));
            return 0;
        }
        List<Integer> bad = new ArrayList<>();
        console.write(output, out -> {
            for (InputOptions.Item item : items) {
                out.append(batchLine(console, item, bad)).append('\n');
            }
            if (bad.size() == items.size() && output != null) {
                throw new BadInput("no line of the batch is good, so " + output + " is left as it was");
            }
        });
        return bad.isEmpty() ? 0 : Exit.REFUSED;
    }

    final FileFormat formulaFormat() {
        return FileFormat.choose(FileFormat.Content.FORMULA, asked, output, FileFormat.TEXT);
    }

    private String batchLine(Console console, InputOptions.Item item, List<Integer> bad) {
        BadInput refusal;
        try {
            return formula(console, item.input().get());
        } catch (BadInput e) {
            refusal = e;
        } catch (OutOfMemoryError e) {
            refusal = new BadInput("out of memory");
        }
        BadInput placed = refusal.position().isPresent() ? refusal : refusal.at(Place.line(item.line()));
        console.listener().refusal(placed);
        bad.add(item.line());
        return Json.object(out -> {
            Json.put(out, "error", ShellListener.message(placed));
            Json.put(out, "line", item.line());
        });
    }

    final boolean isCartesian(GivenForm input) {
        return Choices.isCartesian(coordinates, input.cartesian());
    }

    final FormulaWriter style() {
        return FormulaWriter.of(format.notation());
    }

    private String formula(Console console, GivenForm input) {
        boolean cartesian = isCartesian(input);
        String preface = preface(input);
        Form form = result(console, input).form().get();
        Proxy proxy = input.scope().proxy();
        console.listener()
                .fact(
                        "order",
                        () -> proxy != null && proxy.order(form.dimension()) == form.order() ? -1 : form.order());
        return preface + format.formula(input.scope().cell(), cartesian, proxy, form);
    }
}
