package org.baryform.cli.command;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.baryform.cli.input.ElementDescription;
import org.baryform.cli.option.SpaceOptions;
import org.baryform.cli.process.Console;
import org.baryform.cli.report.BasisList;
import org.baryform.element.FiniteElement;
import picocli.CommandLine.Mixin;

/** Tells the Python package what an element is, and makes none of the functions of a family. It is no command of the program. */
public final class ElementRequest extends Action {
    @Mixin
    SpaceOptions options = new SpaceOptions();

    @Override
    int run(Console console) {
        ElementDescription description = options.read(true);
        FiniteElement element = description.makeToShow(console).element();
        tell(console, description, element);
        if (description.file() != null) {
            console.listener()
                    .fact(
                            "shapeFunctions",
                            () -> IntStream.range(0, element.size())
                                    .mapToObj(BasisList.shapeFunctions(element))
                                    .toList());
        }
        return 0;
    }

    static void tell(Console console, ElementDescription description, FiniteElement element) {
        console.listener()
                .fact(
                        "element",
                        () -> Map.of(
                                "name",
                                        description.title(element)
                                                + (element.basis().isEmpty()
                                                                && description
                                                                                .space()
                                                                                .family()
                                                                        != null
                                                        ? ", of the shape "
                                                                + description
                                                                        .basis()
                                                                        .shape()
                                                        : ""),
                                "dimension", element.cell().dimension(),
                                "vertices", description.cell().vertices(element.cell()),
                                "onReference",
                                        element.cell().isReference()
                                                && !description.cell().isEmbedded(),
                                "size", element.size(),
                                "shape", element.shape(),
                                "mapping", element.mapping().toString(),
                                "proxy",
                                        element.mapping()
                                                .proxy()
                                                .map(proxy -> proxy.name().toLowerCase(Locale.ROOT))
                                                .orElse(""),
                                "drawable",
                                        element.basis().isPresent()
                                                && element.cell().dimension() < 3
                                                && !description.cell().isEmbedded()));
    }
}
