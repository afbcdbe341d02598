package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftOutTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    private static final String NO_FILE = """
            <testcase><skipped><![CDATA[org.opentest4j.TestAbortedException: a.tsv is missing (1643 cases)
                at somewhere]]></skipped></testcase>""";
    private static final String NO_PERL = "<testcase><skipped message='Assumption failed: No perl'/></testcase>";

    @TempDir
    Path checkout;

    @Test
    void countsEachTestAndEachFileOnce() throws Exception {
        report("one/target/surefire-reports", "A", NO_FILE + NO_PERL + "<testcase/>", 1);
        report("one/target/surefire-reports", "Whole", "", 1);
        report("two/target/failsafe-reports", "B", NO_FILE + NO_PERL + NO_PERL, 1);
        assertEquals(
                List.of(
                        "LEFT OUT: 6 tests, and with them 1,643 cases in files.",
                        "      1  All of Whole, counted as one test",
                        "      3  No perl",
                        "      2  a.tsv is missing (1643 cases)"),
                LeftOut.summary(checkout, START));
    }

    @Test
    void aReportOfAnEarlierRunDoesNotCount() throws Exception {
        report("one/target/surefire-reports", "Old", NO_PERL, -1);
        report("one/target/surefire-reports", "New", "<testcase/>", 1);
        assertEquals(List.of("No test was left out."), LeftOut.summary(checkout, START));
    }

    private void report(String folder, String name, String cases, int secondsAfterStart) throws IOException {
        Path file = Files.createDirectories(checkout.resolve(folder)).resolve("TEST-" + name + ".xml");
        Files.writeString(file, "<testsuite name='" + name + "'>" + cases + "</testsuite>");
        Files.setLastModifiedTime(file, FileTime.from(START.plusSeconds(secondsAfterStart)));
    }
}
