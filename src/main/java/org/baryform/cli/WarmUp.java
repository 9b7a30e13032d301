package org.baryform.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.baryform.cli.process.Console;
import org.baryform.io.Expressions;
import org.baryform.io.FormDocument;

/** Runs a few small commands, so that the launcher can archive the classes that they load. */
final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) {
        // Large enough to be shared between threads.
        String json = FormDocument.of(Expressions.parse(4, "(l0 + 2*l1 + 3*l2 - l3 + l4/7)^12*dl1"))
                .toJson();
        run("", "extend -n 2 x^2*dy-y/2*dx");
        run(json, "extend --input - --format json");
        run("0.25,0.5", "eval --vertices 0,0;2,0;0,2 --as curl E((sin(x),y)) --at -");
        run("0.25,0.5\n".repeat(200), "tabulate --family RT -n 2 -r 2 --at - --derivatives 1 --format npy");
        run("0.25,0.5", "extend -n 2 --as div (exp(x)*y,1+y) --at -");
        run("", "matrix extension -n 2 -k 1 -r 2");
        // Large enough to be solved by residues.
        run("", "basis --family N1curl -n 3 -r 4");
    }

    private static void run(String input, String command) {
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Main.run(new Console(in, OutputStream.nullOutputStream(), System.err, () -> false), command.split(" ", -1));
    }
}
