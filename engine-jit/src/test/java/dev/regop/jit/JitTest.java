package dev.regop.jit;

import static dev.regop.jit.Jobs.EVERY_START;
import static dev.regop.jit.Jobs.NO_LIMITS;
import static dev.regop.jit.Jobs.NO_MATCH;
import static dev.regop.jit.Jobs.UNMETERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Mode;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.search.Declined;
import dev.regop.search.Match;
import dev.regop.search.StartSearch;
import dev.regop.search.scratch.GaveUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a job asks for besides its pattern, and the ways in which code is refused or stops. */
class JitTest {
    private static final Metering METERED = new Metering(NO_LIMITS, 24);

    @Test
    void triesOnlyTheStartsThatItIsGiven() throws Declined {
        assertEquals("0-2", findDigit(EVERY_START, "a1 b b2"));
        assertEquals("5-7", findDigit(Jobs.filtered(new FindChar('b'), null), "a1 b b2"));
        assertEquals(NO_MATCH, findDigit(Jobs.filtered(null, new FindChar('c')), "a1 b b2"));
        assertEquals("0-2", findDigit(Jobs.filtered(null, new FindChar('b')), "a1 b b2"));
        assertEquals(NO_MATCH, findDigit(StartSearch.plain(Mode.LOOKING_AT), " a1"));
        StartSearch.Range all = StartSearch.Range.ALL;
        assertEquals("3-5", findDigit(new StartSearch(2, all, null, null, CodePointSet.of('b'), false), "a1 b2"));
        assertEquals(NO_MATCH, findDigit(new StartSearch(3, all, null, null, null, false), "a1"));
    }

    private static String findDigit(StartSearch starts, String text) throws Declined {
        return Jobs.find(Jobs.job("[a-z]\\d", starts, UNMETERED), text);
    }

    @Test
    void takesTheThreadsWorkspaceAndGrowsItsStack() throws Declined {
        int[] groups = new int[2];
        long match = Jit.compile(Jobs.job("(a|ab)*c", EVERY_START, METERED), null)
                .searchAll("ab".repeat(5000) + "c", 0, 0, groups, null);
        assertEquals(Match.of(0, 10_001), match);
        assertEquals("9998-10000", Jobs.span(groups[0], groups[1]));
    }

    @ParameterizedTest
    @CsvSource({"(a|aa)+b, 32", "a*a*b, 2000", "(?=a*b), 20000"})
    void codeThatRereadsGivesUp(String regex, int length) {
        Job job = Jobs.job(regex, EVERY_START, METERED);
        GaveUp gaveUp = assertThrows(GaveUp.class, () -> Jobs.find(job, "a".repeat(length)));
        assertEquals(GaveUp.Reason.REREADS, gaveUp.reason());
    }

    @Test
    void codeThatReadsOnceGoesOnHoweverLongTheText() throws Declined {
        assertEquals("0-200001", Jobs.find(Jobs.job("(?:a|bc)+d", EVERY_START, METERED), "bc".repeat(100_000) + "d"));
    }

    @Test
    void unmeteredCodeNeverGivesUp() throws Declined {
        assertEquals(NO_MATCH, Jobs.find(Jobs.job("(?=a*b)", EVERY_START, UNMETERED), "a".repeat(5000)));
    }

    @Test
    void aStepLimitStopsTheCode() {
        Job job = Jobs.job("(a|aa)+b", EVERY_START, new Metering(Jobs.stepLimit(1000), 0));
        Exception stopped = assertThrows(IllegalStateException.class, () -> Jobs.find(job, "a".repeat(25)));
        assertEquals("STEPS", stopped.getMessage());
    }

    @ParameterizedTest
    @CsvSource({"(a(?1)?b), CALL", "a(*PRUNE)b, VERB"})
    void declinesACallOrAVerbButNotTheNextPattern(String regex, String kind) throws Declined {
        Job job = Jobs.job(Jobs.perl(regex), Input.STRING, false);
        Declined declined = assertThrows(Declined.class, () -> Jit.compile(job, null));
        assertTrue(declined.getMessage().endsWith("Only the interpreter runs a " + kind), declined.getMessage());
        assertEquals("0-2", findDigit(EVERY_START, "a1"));
    }

    @Test
    void theListingNamesConstantsMethodsAndPartsOfThePattern() throws Declined {
        String regex = "b\\w+";
        String listing = Jobs.listing(Jobs.job(regex, Jobs.filtered(new FindChar('b'), null), UNMETERED), regex);
        assertTrue(listing.startsWith("final class Generated extends DirectSearcher\n"), listing);
        for (String part : new String[] {
            "  static final ScanningPrefilter ScanningPrefilter1  // find b\n",
            "  long searchAll(CharSequence ",
            "  static long scan(String ",
            "      // b\n",
            "      // \\w+\n",
            "    failed:\n"
        }) {
            assertTrue(listing.contains(part), part + " is not in\n" + listing);
        }
    }
}
