package dev.regop.conformance.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class CaseFileTest {
    @TempDir
    Path folder;

    @Test
    void keepsEmptyColumnsAndDecodesEachEscapeOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("cases.tsv"), "# comment\nid\t\t%{25}{41}\\%{D800}%{24}\t\n");
        assertEquals(List.of(List.of("id", "", "%{41}\\\uD800$", "")), CaseFile.rows(file, true));
    }

    @Test
    void theReasonSaysHowManyCasesAreLeftOut() {
        String reason = assertThrows(TestAbortedException.class, () -> CaseFile.rows(folder.resolve("gnu.tsv"), false))
                .getMessage();
        assertTrue(reason.endsWith("gnu.tsv is missing (1089 cases)"), reason);
    }

    @Test
    void aMissingFileSkipsTheTestUnlessItIsRequired() {
        Path file = folder.resolve("absent-on-purpose.tsv");
        assertThrows(TestAbortedException.class, () -> CaseFile.rows(file, false));
        assertThrows(AssertionFailedError.class, () -> CaseFile.rows(file, true));
    }
}
