package org.baryform.cli.command;

import org.baryform.cli.msh.BlendSummary;
import org.baryform.cli.msh.MshFile;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Exit;
import org.baryform.cli.process.Progress;
import org.baryform.mesh.BlendedMesh;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Blends a mesh file. */
@Command(
        description = {
            "Move the nodes inside the faces and cells of a curved Gmsh mesh to where E puts them.",
            "A valid cell keeps its old nodes unless it holds three quarters of its quality.",
            "Without -o it only reports. The exit status is 1 if invalid cells remain."
        },
        footer = {"", "Examples:", "  baryform blend in.msh -o out.msh", "  baryform blend in.msh --format json"})
public final class BlendCommand extends Action {
    @Parameters(
            paramLabel = "MESH",
            description = "A file in MSH 2 or 4.1, text or binary, or in MSH 4.0 text; - is standard input.")
    String input = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "Of the summary: one of ${formats.REPORT}. The mesh keeps its own.")
    @Nullable
    String format;

    @Option(
            names = "--keep-placed",
            description = "Leave the cells whose inner nodes were placed on purpose, as by an optimiser or a map.")
    boolean keepPlaced;

    @Override
    int run(Console console) {
        boolean json = FileFormat.choose(FileFormat.Content.REPORT, format, null, FileFormat.TEXT) == FileFormat.JSON;
        FileFormat.choose(FileFormat.Content.MESH, null, output, FileFormat.MSH);
        BlendSummary summary;
        try (Progress progress = new Progress(console)) {
            progress.show("reading");
            MshFile file = console.read(input, MshFile::new);
            BlendedMesh result = console.about(input, () -> file.blend(keepPlaced, progress.percent("blending: ")));
            if (output != null) {
                progress.show("writing");
                console.writeBytes(output, out -> file.write(result, out));
            }
            summary = new BlendSummary(file, result, keepPlaced);
        }
        summary.notes().forEach(console.notesOn(input));
        String text = (json ? summary.toJson() : summary.toText()) + "\n";
        if (output != null && output.matches("-|/dev/stdout|/dev/fd/1")) {
            console.errors().print(text);
        } else {
            console.write(null, out -> out.write(text));
        }
        return summary.result().after().invalidCells().length == 0 ? 0 : Exit.FAILED;
    }
}
