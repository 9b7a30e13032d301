package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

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
        assertEquals("x,u\n0.5,0.25\n0", answer(in));
        assertTrue(answer(in).matches("(?s)baryform: cannot read <at>.*2"));
        assertTrue(answer(in).matches("(?s).*degree limit of 2.*2"));
        assertEquals("x^3\n0", answer(in));
        assertEquals(-1, in.read());
    }
}
