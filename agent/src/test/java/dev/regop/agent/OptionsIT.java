package dev.regop.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each option does, and what the report says. */
class OptionsIT {
    private final Jvm jvm;

    OptionsIT(@TempDir Path folder) {
        jvm = new Jvm(folder);
    }

    @Test
    void withNoOptionHostileInputIsAnsweredAndNothingIsSaid() throws IOException, InterruptedException {
        assertEquals(new Jvm.Result(0, "true\ntrue\nfalse\n200001\nfalse\n", ""), jvm.run("hostile", Jvm.AGENT));
    }

    @Test
    void theReportHasRescuesAndPlacesButNoInput() throws IOException, InterruptedException {
        jvm.run("hostile", jvm.reporting(""));
        JsonNode deep = jvm.reportOf(Programs.DEEP);
        assertEquals(
                List.of(2, 2, 2),
                List.of(
                        deep.get("compiles").asInt(),
                        deep.get("uses").asInt(),
                        deep.get("overflows").asInt()));
        assertTrue(
                deep.get("compiledAt").asText().matches(".*Programs.lambda.deep.*\\(Programs.java:\\d+\\)"),
                deep::toString);
        assertTrue(deep.get("nanos").asLong() > 0);
        assertEquals(1, jvm.reportOf(Programs.SLOW).get("stalls").asInt());
        assertEquals("regop", jvm.reportOf(Programs.SLOW).get("engine").asText());
        assertEquals("it is not hot", jvm.reportOf(Programs.ODD).get("reason").asText());
        assertFalse(Files.readString(jvm.reportFile()).contains("confidential"));
    }

    @Test
    void theReportIsWrittenWhileTheProgramRuns() throws IOException, InterruptedException {
        Process running = Jvm.java(List.of(jvm.reporting("")), Programs.class.getName(), "waitForInput")
                .start();
        try {
            assertEquals("true", running.inputReader().readLine());
            // Each read must find whole JSON.
            for (int tries = 0; !jvm.report().toString().contains("\"overflows\":1"); tries++) {
                assertTrue(tries < 6000, "There is no report");
                Thread.sleep(20);
            }
        } finally {
            running.destroyForcibly().waitFor();
        }
    }

    @Test
    void aHotPatternMovesToRegopUnlessThatWouldShowOrCost() throws IOException, InterruptedException {
        assertEquals(jvm.run("hot"), jvm.run("hot", jvm.reporting("")));
        JsonNode pair = jvm.reportOf(Programs.PAIR);
        assertEquals("regop", pair.get("engine").asText());
        assertTrue(pair.get("usesOnRegop").asInt() > 50_000, pair::toString);
        assertTrue(jvm.reportOf(Programs.LEAKY).get("reason").asText().contains("a group that it may leave set"));
        assertTrue(jvm.reportOf("[a-z]+;").get("reason").asText().contains("hitEnd()"));
        assertTrue(jvm.reportOf("[a-y]+").get("reason").asText().contains("no String"));
    }

    @Test
    void aColdCopyDoesNotHideWhyAPatternStays() throws IOException, InterruptedException {
        jvm.run("hotThenOnceMore", jvm.reporting(""));
        assertTrue(jvm.reportOf(Programs.LEAKY).get("reason").asText().contains("a group that it may leave set"));
    }

    @Test
    void aReportKeepsItsPermissions() throws IOException, InterruptedException {
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rw-------");
        Files.createFile(jvm.reportFile(), PosixFilePermissions.asFileAttribute(ownerOnly));
        jvm.run("deep", jvm.reporting(""));
        assertEquals(1, jvm.reportOf(Programs.DEEP).get("overflows").asInt());
        assertEquals(ownerOnly, Files.getPosixFilePermissions(jvm.reportFile()));
    }

    @Test
    void aLinkIsRefusedAndKept() throws IOException, InterruptedException {
        Files.createSymbolicLink(jvm.reportFile(), Files.createFile(jvm.folder().resolve("linked")));
        Jvm.Result result = jvm.run("deep", jvm.reporting(""));
        assertEquals(1, result.exitCode());
        assertTrue(result.err().contains("it is a symbolic link"), result::err);
        assertTrue(Files.isSymbolicLink(jvm.reportFile()));
    }

    @Test
    void aRescueOfWhatTheJdkCouldFinishLeavesItsTraces() throws IOException, InterruptedException {
        assertEquals(jvm.run("tracesOfRescues"), jvm.run("tracesOfRescues", jvm.reporting("")));
        assertEquals(1, jvm.reportOf("a*a*b|a{2}").get("stalls").asInt());
    }

    @Test
    void aProcessWithTheSameFlagCanReadTheReport() throws IOException, InterruptedException {
        jvm.run("deep", jvm.reporting(""));
        String written = Files.readString(jvm.reportFile());
        assertEquals(
                written,
                jvm.run("printReport", "-Dreport=" + jvm.reportFile(), jvm.reporting(""))
                        .out());
    }

    @Test
    void splitIsAnsweredAsAWholeWithTheJdksParts() throws IOException, InterruptedException {
        Jvm.Result expected = jvm.run("splits");
        assertEquals(expected, jvm.run("splits", Jvm.AGENT + "=verify"));
        assertEquals(expected, jvm.run("splits", jvm.reporting("eager")));
        // Search by search, the longest text alone would take thousands.
        assertTrue(jvm.reportOf(",*").get("usesOnRegop").asInt() < 500);
    }

    @Test
    void eagerUsesRegopAtOnce() throws IOException, InterruptedException {
        assertEquals(jvm.run("few"), jvm.run("few", jvm.reporting("eager")));
        assertEquals(3, jvm.reportOf(Programs.PAIR).get("usesOnRegop").asInt());
    }

    @Test
    void verifyGivesTheJdksAnswerAndTellsOfADifference() throws IOException, InterruptedException {
        Jvm.Result verified = jvm.run("few", jvm.reporting("verify"));
        assertEquals(jvm.run("few").out(), verified.out());
        assertTrue(verified.err().contains("the JDK has (0,1)(0,1), and regop (0,1)(?,?)"), verified::err);
        assertTrue(jvm.reportOf(Programs.LEAKY).get("knownDifferences").asInt() > 0);
        JsonNode pair = jvm.reportOf(Programs.PAIR);
        assertEquals(
                List.of(3, 0, 0),
                List.of(
                        pair.get("verified").asInt(),
                        pair.get("differences").asInt(),
                        pair.get("usesOnRegop").asInt()));
    }

    @Test
    void aTimeoutStopsARunawayAndLeavesTheMatcherUsable() throws IOException, InterruptedException {
        List<String> lines =
                jvm.run("runaway", jvm.reporting("timeout=200")).out().lines().toList();
        assertTrue(lines.get(0).endsWith("at its timeout of 200 ms"), lines::toString);
        assertEquals(List.of("No match found", "true"), lines.subList(1, 3));
        assertEquals(1, jvm.reportOf(Programs.RUNAWAY).get("timeouts").asInt());
    }

    @Test
    void aTimeoutSparesLinearPatterns() throws IOException, InterruptedException {
        assertEquals(jvm.run("hostile", Jvm.AGENT), jvm.run("hostile", Jvm.AGENT + "=timeout=1"));
    }

    @Test
    void anExcludedPatternIsTheJdksAlone() throws IOException, InterruptedException {
        Path list = Files.writeString(jvm.folder().resolve("excluded"), "other\r\n" + Programs.DEEP + "\r\n");
        assertEquals(
                "overflow\n",
                jvm.run("deep", jvm.reporting("eager,exclude=" + list)).out());
        assertEquals("it is excluded", jvm.reportOf(Programs.DEEP).get("reason").asText());
    }

    @ParameterizedTest
    @ValueSource(strings = {"verfy", "timeout=soon", "exclude=no/such/file", "report=no/such/folder", "report=target"})
    void aBadOptionStopsTheStart(String option) throws IOException, InterruptedException {
        Jvm.Result result = jvm.run("deep", Jvm.AGENT + "=eager," + option);
        assertEquals(
                List.of(1, "", 1L),
                List.of(result.exitCode(), result.out(), result.err().lines().count()));
        assertTrue(result.err().startsWith("regop agent: bad option \"" + option + "\": "), result::err);
    }
}
