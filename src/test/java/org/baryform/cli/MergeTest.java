package org.baryform.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
    @TempDir
    Path folder;

    private String shard(String options, String share) throws IOException {
        Path file = Files.createTempFile(folder, "shard", ".json");
        assertEquals(
                "",
                Shell.run("verify " + options + " --shard " + share + " -o " + file)
                        .errors());
        return " " + file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"-n 1..2 -r 1..2", "-n 1..3 -r all", "-n 1..2 -r 1 --claim complexes"})
    void allShardsGiveTheReportOfTheWhole(String options) throws IOException {
        String files = shard(options, "3/3") + shard(options, "1/3") + shard(options, "2/3");
        assertEquals(
                Shell.run("verify --format json " + options).ok(),
                Shell.run("verify --format json --merge" + files).ok());
        assertEquals(
                Shell.run("verify " + options).ok(),
                Shell.run("verify --merge" + files).ok().replace("\nAll 3 shards are here.", ""));
    }

    @Test
    void theSmallestFailureOfAnyShardIsTheVerdict() throws IOException {
        String options = "-n 2..3 -r all --as-printed --claim cochain";
        Shell.Result result = Shell.run("verify --merge" + shard(options, "1/2") + shard(options, "2/2"));
        assertEquals(1, result.status());
        assertTrue(result.out().contains("n = 2, k = 1, r = 1"), result::out);
    }

    @Test
    void aMissingRepeatedOrMismatchedShardIsNamed() throws IOException {
        String first = shard("-n 2 -r 1", "1/2");
        Shell.run("verify --merge" + first).refused("missing: 2/2");
        Shell.run("verify --merge" + first + first).refused("1/2 is given twice");
        for (String options : List.of(
                "-n 2 -r 1..2",
                "-n 1..2 -r 1",
                "-n 2 -r all",
                "-n 2 -r 1 -k 1",
                "-n 2 -r 1 --as-printed",
                "-n 2 -r 1 --claim r-d")) {
            String other = shard(options, "2/2");
            Shell.run("verify --merge" + first + other).refused(other + " is from another run");
        }
        Shell.run("verify --merge" + first + shard("-n 2 -r 1", "2/3")).refused("3 shards");
        Shell.run("verify -n 2 --merge" + first).refused("from its files");
    }

    @Test
    void storedReportsOpenAndSpoiltOnesDoNot() throws IOException {
        String stored = Files.readString(Path.of("src/test/resources/formats/report.json"));
        assertEquals(stored, Shell.run("verify --format json --merge -", stored).out());
        Path second = Files.writeString(folder.resolve("second"), stored.replace("1/1", "2/2"));
        assertTrue(Shell.run("verify --merge - " + second, stored.replace("1/1", "1/2"))
                .errors()
                .contains("check that they are from one run"));
        Shell.run("verify --merge -", stored.replaceFirst("failed", "passed")).refused("'status'");
        Shell.run("verify --merge -", stored.substring(0, 200)).refused("line 1");
        Shell.run("verify --merge -", "").refused("expected a report in JSON");
        assertEquals(
                0,
                Shell.run(
                                "verify --merge src/test/resources/formats/shard-1.json src/test/resources/formats/shard-2.json")
                        .status());
    }

    @Test
    void aClaimThatNeedsADegreeIsNotCounted() {
        assertTrue(Shell.run("verify -n 2 -r all")
                .ok()
                .endsWith("hold: 6, that fail: 0, without cases: 0, that need a degree: 35"));
        Shell.run("verify -n 2 -r all --claim cochain,r-trace").refused("r-trace needs a degree");
    }
}
