package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.baryform.cli.process.Recent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerTest {
    private final ByteArrayOutputStream requests = new ByteArrayOutputStream();

    private void send(List<String> args, String... namesAndContents) throws IOException {
        DataOutputStream out = new DataOutputStream(requests);
        out.writeInt(args.size());
        for (String arg : args) {
            write(out, arg);
        }
        out.writeInt(namesAndContents.length / 2);
        for (String text : namesAndContents) {
            write(out, text);
        }
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String answer(DataInputStream in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int kind = 'o'; kind == 'o'; ) {
            kind = in.read();
            text.append(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
        }
        return text.toString() + in.readInt();
    }

    @Test
    void eachRequestHasItsOwnFilesAndLimits() throws IOException {
        send(List.of("eval", "-n=1", "λ1^2", "--at=<at>", "--no-notes"), "<at>", "0.5");
        send(List.of("eval", "-n=1", "x", "--at=<at>"));
        send(List.of("eval", "-n=1", "x^3", "--limit=degree=2"));
        send(List.of("eval", "-n=1", "x^3"));
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        new Server(new ByteArrayInputStream(requests.toByteArray()), answers).serve(Runnable::run);

        DataInputStream in = new DataInputStream(new ByteArrayInputStream(answers.toByteArray()));
        in.skipNBytes(Server.GREETING.length());
        assertTrue(answer(in).matches("(?s)x,u\n0.5,0.25\n\\{.*\"dimension\": ?1.*0"));
        assertTrue(answer(in).matches("(?s).*cannot read <at>.*2"));
        assertTrue(answer(in).matches("(?s).*degree limit of 2.*2"));
        assertTrue(answer(in).matches("(?s)x\\^3\n\\{.*0"));
        assertEquals(-1, in.read());
    }

    /** The answers to some commands, without white space and double quotes. */
    private List<String> serve(String... commands) throws IOException {
        for (String command : commands) {
            send(
                    command.isEmpty() ? List.of() : List.of(command.split(" ", -1)),
                    "<at>",
                    "0.25,0.5",
                    "<solid>",
                    "x,y,h\n0,0,0",
                    "<hats>",
                    "x\ny",
                    "<cell>",
                    "y,tag,x\n0,7,0\n0,1,2\n1,4,0");
        }
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        new Server(new ByteArrayInputStream(requests.toByteArray()), answers).serve(Runnable::run);
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(answers.toByteArray()));
        in.skipNBytes(Server.GREETING.length());
        List<String> texts = new ArrayList<>();
        while (in.available() > 0) {
            texts.add(answer(in).replaceAll("[\\s\"]", ""));
        }
        return texts;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|axes:[[x,xi,ξ] raises:true linear:2 png",
                "basis --family=Lagrange -n=1 -r=1 --variant=equispaced|form:l1 node:[1] face:[1] dimension:1",
                "basis --family=RT -n=2 -r=1|proxy:div form:(x,y)",
                "matrix d --family=Lagrange -n=2 -r=2|rows:the columns:the",
                "matrix stiffness --family=DG -n=1 -r=1|option:family value:Lagrange",
                "@element --family=P -n=2 -r=1 --shape=vector|size:6 mapping:identity drawable:false oftheshapevector",
                "@element --family=RT --vertices=0,0;2,0;0,1 -r=1|onReference:false drawable:true",
                "@element -n=2 --basis=<hats> --mapping=density|shapeFunctions:[-l1*dl0^dl2",
                "basis --family=DG --variant=equispaced --vertices=0;2 -r=1|shapeFunction:star(l1)",
                "basis --family=DG --shape=vector --vertices=0,0;2,0;0,1 -r=0|form:(1,0) shapeFunction:(2,0)",
                "@cell --vertices=0,0,0;1,1,1|dimension:1",
                "@cell -n=2 --at=<at>|points:[[1/4,1/2]]",
                "@vertices --vertex-table=<cell> --count=3 --column=y --column=tag --column=x|notes:[] points:[[0,0],[2,0],[0,1]]",
                "@vertices --vertex-table=<solid> --count=4 --column=x --column=y --column=h|readascoordinatestoo",
                "@vertices --vertex-table=<cell> --count=3 --column=y --column=h --column=x|[h]oftheverticesareleftout",
                "matrix mass --family=P -r=1 --vertices=0;2 --target-described=:-n=1 --target-described=:-k=0 --target-described=:-r=0|entries:[[0,0,1],[0,1,1]]",
                "matrix mass --family=P -r=1 --vertices=0;2 --target-described=:--vertices=0;1 --target-described=:-k=0 --target-described=:-r=0|entries:[[0,0,3/4],[0,1,1/4]]",
                "interpolate -k=1 -n=2 -r=1 dx|order:1",
                "eval -n=2 grad(x)|order:-1",
                "basis -n=2 -k=1|option:r value:",
                "eval -n=2 sin(x)|remedy:[VALUES,]",
                "eval -n=2 --face=0,1=x+|option:face column:7",
                "eval -n=2 --input=<at>|name:<at>",
                "eval -n=2 --as=rot x|option:as thereare[curl,div]",
                "eval -n=two x|cannotbe'two'",
                "tabulate -n=2|option:at ismissing",
                "matrix|anargumentismissing",
                "check matrix mass -n=1 -k=0 -r=0 --values=<at>|refusals:[{",
                "check extension -n=1 x --values=<at>|report:[FAIL causes:[",
            })
    void anAnswerIsData(String command, String pieces) throws IOException {
        String answer = serve(command).get(0);
        for (String piece : pieces.split(" ", -1)) {
            assertTrue(answer.contains(piece), answer);
        }
        assertFalse(answer.contains("--") || answer.contains("«"), answer);
    }

    @Test
    void whatIsKeptChangesNoAnswer() throws IOException {
        List<String> commands = new ArrayList<>();
        for (String cell : List.of("-n=2", "--vertices=0,0;2,0;1,3")) {
            for (String element : List.of(
                    "--family=DG --variant=equispaced",
                    "--family=DG",
                    "--family=RT",
                    "-k=1",
                    "-k=1 --dual",
                    "-k=1 --as=div",
                    "-k=1 --zero-trace",
                    "-k=1 --space=trimmed",
                    "--family=RT --numbering=ufc",
                    "--family=RT --derivatives=1",
                    "--family=RT --limit=degree=1")) {
                commands.add("tabulate --at=<at> -r=2 " + cell + " " + element);
            }
        }
        List<String> alone = new ArrayList<>();
        for (String command : commands) {
            alone.add(new ServerTest().serve(command).get(0));
        }
        List<String> together =
                serve(Stream.concat(commands.stream(), commands.stream()).toArray(String[]::new));
        assertEquals(alone, together.subList(0, alone.size()));
        assertEquals(alone, together.subList(alone.size(), together.size()));
    }

    @Test
    void theLeastRecentGoesWhenTheBudgetIsSpent() {
        Recent recent = new Recent(10);
        List<Integer> made = new ArrayList<>();
        for (int size : List.of(3, 4, 3, 5, 3, 4, 11, 11, 3)) {
            int found = recent.get(
                    Integer.class,
                    List.of(size),
                    () -> {
                        made.add(size);
                        return size;
                    },
                    value -> value);
            assertEquals(size, found);
        }
        assertEquals(List.of(3, 4, 5, 4, 11, 11), made);
    }
}
