package dev.regop.runtime.searcher.dfa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Limits;
import dev.regop.ir.Mode;
import dev.regop.ir.study.Census;
import dev.regop.ir.study.Study;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.runtime.Trees;
import dev.regop.runtime.searcher.nfa.LookSet;
import dev.regop.runtime.searcher.nfa.Nfa;
import dev.regop.search.Goal;
import dev.regop.search.Match;
import dev.regop.search.StartSearch;
import dev.regop.search.Starts;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.SearchLimits;
import dev.regop.search.scratch.Workspace;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DfaTest {
    /** Needs a state for each spelling of the last 21 letters, which is far more than a cache holds. */
    private static final String MANY_STATES = "[ab]*a[ab]{20}c";

    private static final String ENDING = "a" + "b".repeat(20) + "c";
    private static final StartSearch ANYWHERE = StartSearch.plain(Mode.FIND);
    private static final SearchLimits NO_LIMITS = new SearchLimits(
            SearchLimits.NONE, SearchLimits.NONE, false, (cause, message) -> new IllegalStateException(message));

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a|ab           ; xab        ; 1 ; 2
            ab|a           ; xab        ; 1 ; 3
            abcd|bc        ; abcd       ; 0 ; 4
            a+?            ; baaa       ; 1 ; 2
            .abb|b         ; zabb       ; 0 ; 4
            a{2,3}         ; a aaaa     ; 2 ; 5
            \\ba+$         ; a baa aa   ; 6 ; 8
            x*             ; ab         ; 0 ; 0
            .b             ; \uD83D\uDE00b ; 0 ; 3
            a+b            ; aaa        ; -1 ; -1
            """)
    void itFindsTheMatchThatABacktrackerWould(String regex, String text, int start, int end) {
        assertEquals(Match.of(start, end), search(dfa(regex), text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a(?=b)              ; the piece at index 1 needs a backtracker
            ab*+                ; the piece at index 1 needs a backtracker
            (a?)*               ; the piece at index 0 needs a backtracker
            (a)\\1              ; the piece at index 3 needs a backtracker
            (?:(?:ab){999}){99} ; it needs more than 100000 states
            a{2,65}              ; it would write out a count of 65, which costs the memo nothing
            \\A\\z\\Z\\G\\b\\B(?m)^ ; its table would have too many columns
            """)
    void itSaysWhyItCannotRunATree(String regex, String reason) {
        assertEquals(reason, new Census(Trees.tidy(regex), true).whyNoDfa());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\ba+\\b-", "a\\B.b", "(?m)a$\\s+b", "(?m)\\s^b", "(?:^|-)ab", "a\\b|-\\Z"})
    void assertionsAreAnsweredAlikeOnceTheTableHasThem(String regex) {
        Dfa dfa = dfa(regex);
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(12, 0, 8).forEach(unit -> text.append("aab- \n\r\u2028".charAt(unit)));
            java.util.regex.Matcher jdk = java.util.regex.Pattern.compile(regex).matcher(text);
            assertEquals(jdk.find() ? Match.of(jdk.start(), jdk.end()) : Match.NONE, search(dfa, text.toString()));
        }
    }

    @Test
    void aFullCacheIsClearedAndTheSearchGoesOn() {
        // Each burst makes new states, and each calm stretch makes up for them.
        StringBuilder text = new StringBuilder();
        for (int burst = 0; burst < 60; burst++) {
            text.append(noise(1000)).append("b".repeat(15_000));
        }
        text.append(ENDING);
        LookSet tests = new LookSet();
        Nfa nfa = new Nfa(Trees.tidy(MANY_STATES), tests, false, true);
        Alphabet alphabet = new Alphabet(Set.of(CodePointSet.of('a'), CodePointSet.of('b'), CodePointSet.of('c')));
        StateCache cache = new StateCache(nfa, alphabet, 0, true, false);
        Subject subject = new Subject(text, 0, text.length(), 0, 0);

        int end = new Pass(cache, alphabet, tests, Input.CHAR_SEQUENCE)
                .forwards(subject, 0, new Starts(ANYWHERE, subject, 0), workspace());

        assertEquals(text.length(), end);
        assertTrue(cache.clears() > 3, cache.clears() + " clears");
        assertTrue(cache.table.length <= Limits.DFA_CACHE_BYTES / Integer.BYTES);
    }

    @Test
    void itGivesUpWhenStatesAreHardlyReusedAndStillTakesTheNextSearch() {
        Dfa dfa = dfa(MANY_STATES);
        assertEquals(
                GaveUp.Reason.THRASHES,
                assertThrows(GaveUp.class, () -> search(dfa, noise(100_000) + ENDING))
                        .reason());
        assertEquals(Match.of(1, 23), search(dfa, "-" + ENDING));
    }

    @Test
    void manyShortSearchesThatOverflowTheCacheMakeItGiveUpToo() {
        Dfa dfa = dfa(MANY_STATES);
        assertThrows(GaveUp.class, () -> IntStream.range(0, 1000).forEach(line -> search(dfa, noise(200))));
    }

    private static Dfa dfa(String regex) {
        return new Dfa(
                Study.of(Trees.parse(regex), Trees.tidy(regex), Mode.FIND),
                ANYWHERE,
                Input.STRING,
                Goal.FIRST_MATCH,
                Set.of());
    }

    private String noise(int length) {
        StringBuilder text = new StringBuilder();
        random.ints(length, 'a', 'c').forEach(text::appendCodePoint);
        return text.toString();
    }

    private static long search(Dfa dfa, String text) {
        return dfa.search(Subject.of(text), 0, new int[0], workspace());
    }

    private static Workspace workspace() {
        return Workspace.borrow(NO_LIMITS);
    }
}
