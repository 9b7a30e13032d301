package org.baryform.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.baryform.cli.option.FileFormat;
import org.baryform.cli.process.Console;
import org.baryform.cli.process.Exit;
import org.baryform.cli.process.Progress;
import org.baryform.cli.process.TextInput;
import org.baryform.cli.report.ReportJson;
import org.baryform.exact.internal.BadInput;
import org.baryform.exact.internal.Checks;
import org.baryform.verify.Claim;
import org.baryform.verify.Outcome;
import org.baryform.verify.Report;
import org.baryform.verify.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description =
                "Prove the paper's claims for a range of n, k and r, by exact checks on whole bases, or for every r at once.",
        footer = {
            "",
            "Examples:",
            "  baryform verify -n 1..4 -r 1..4",
            "  baryform verify -n 1..8 -r all",
            "  baryform verify -n 2 -r 1 --claim cochain --as-printed",
            "  baryform verify -n 6 -r 4 --shard 3/16 -o shard-3.json",
            "  baryform verify --merge shard-*.json"
        })
public final class VerifyCommand extends Action {
    @Option(names = "-n", paramLabel = "RANGE", description = "The dimensions, as in 3 or 1..4.")
    String dimensions = "";

    @Option(names = "-r", paramLabel = "RANGE", description = "The degrees, from 1; or all, for a symbolic proof.")
    String degrees = "";

    @Option(names = "-k", paramLabel = "RANGE", description = "The orders (default: all).")
    @Nullable
    String orders;

    @Option(
            names = "--claim",
            split = ",",
            paramLabel = "NAME",
            description = "Only these claims. A full run's report lists the names.")
    List<String> claims = new ArrayList<>();

    @Option(names = "--as-printed", description = "Check the wording of the arXiv version, without the corrections.")
    boolean asPrinted;

    @Option(names = "--shard", paramLabel = "I/N", description = "Do only share I of N, where I runs from 1 to N.")
    String shard = "1/1";

    @Option(
            names = "--merge",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Join the JSON reports of all the shards of a run into one verdict.")
    List<String> reports = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "One of ${formats.REPORT}. The default is the ending of -o, or else text.")
    @Nullable
    String format;

    private static int[] pair(String option, String text, String separator, String example) {
        if (!text.matches(
                "[0-9]{1,9}(" + Pattern.quote(separator) + "[0-9]{1,9})" + (separator.equals("/") ? "" : "?"))) {
            throw new BadInput(option + " must be like " + example + ", but is " + Checks.quote(text));
        }
        String[] ends = text.split(Pattern.quote(separator), -1);
        return new int[] {Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])};
    }

    @Override
    int run(Console console) {
        boolean json = FileFormat.choose(FileFormat.Content.REPORT, format, output, FileFormat.TEXT) == FileFormat.JSON;
        if (!reports.isEmpty()) {
            return merge(console, json);
        }
        Checks.refuseIf(dimensions.isEmpty() || degrees.isEmpty(), "give «-n RANGE» and «-r RANGE», or «--merge»");
        int[] n = pair("«-n»", dimensions, "..", "3 or 1..4");
        boolean all = degrees.equalsIgnoreCase("all");
        int[] r = all ? n : pair("«-r»", degrees, "..", "3 or 1..4, or all");
        int[] share = pair("«--shard»", shard, "/", "3/16");
        Verifier verifier = (all ? Verifier.ofAllDegrees(n[0], n[1]) : Verifier.of(n[0], n[1], r[0], r[1]))
                .withShard(share[0], share[1]);
        if (orders != null) {
            int[] k = pair("«-k»", orders, "..", "1 or 0..2");
            verifier = verifier.withOrders(k[0], k[1]);
        }
        verifier = claims.isEmpty()
                ? verifier
                : verifier.withClaims(claims.stream().map(Claim::parse).toList());
        verifier = asPrinted ? verifier.asPrinted() : verifier;
        Report report = runWithProgress(verifier, console);
        if (report.status() == Outcome.Status.EMPTY) {
            report.outcomes()
                    .forEach(outcome -> Checks.refuseIf(
                            outcome.needsDegree() && !claims.isEmpty(),
                            "the claim " + outcome.claim() + " needs a degree, as in «-r 1..4»"));
            List<Claim> empty = report.outcomes().stream()
                    .filter(outcome -> outcome.cases() == 0)
                    .map(Outcome::claim)
                    .toList();
            throw new BadInput(
                    "nothing was proved: this range has no case" + (claims.isEmpty() ? "" : " for " + empty));
        }

        console.write(output, out -> out.write((json ? ReportJson.of(report) : report.toString()) + "\n"));
        return report.passed() ? 0 : Exit.FAILED;
    }

    private int merge(Console console, boolean json) {
        Checks.refuseIf(
                !(dimensions + degrees).isEmpty()
                        || orders != null
                        || !claims.isEmpty()
                        || asPrinted
                        || !shard.equals("1/1"),
                "«--merge» takes the ranges and claims from its files");
        ReportJson.Merged merged =
                ReportJson.merge(reports, file -> console.read(file, TextInput::decode), console::note);
        console.write(output, out -> out.write((json ? merged.json() : merged.text()) + "\n"));
        return merged.passed() ? 0 : Exit.FAILED;
    }

    private static Report runWithProgress(Verifier verifier, Console console) {
        try (Progress progress = new Progress(console)) {
            return verifier.withProgress(progress.percent("verifying: ")).run();
        }
    }
}
