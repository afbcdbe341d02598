package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Limits;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectionTest {
    @Test
    void theParseShowsThePatternAsTypedAndOnlyOnce() {
        // The quoting is respelled before the descent, and the reference to no group has it run twice.
        assertEquals("""
                Parse:
                  >a\\Q.\\E\\n\\7<        reg
                                        brnc
                                          piec
                                            atom
                  >.\\E\\n\\7<               piec
                                            atom
                  >\\n\\7<                  piec
                                            atom
                  >\\7<                    piec
                                            atom
                """, inspect("a\\Q.\\E\n\\7").parse());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abc         ; ab        ; the text is too short
            (a|b)*z     ; abab      ; find "z" at 0..inf by indexOf: not found
            [xy]\\d     ; abx1      ; rules out 0 to 1
            ^b          ; ab        ; rules out 1 to 2
            a(?=b)|ac   ; ac        ; backtrack
            (a)|(b)     ; b         ; group 1 unset
            .$          ; 😀😀😀😀😀😀 ; match 10..12 <\\x{1F600}>
            """)
    void aTraceSaysWhatHappened(String regex, String text, String part) {
        String trace = inspect(regex).trace(text, 100);
        assertTrue(trace.contains(part), trace);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            JAVA           ; (a|ab)(c|bcd)?  ; abc  ; match 0..1 <a>
            PERL           ; (a)\\Kb         ; abc  ; match 1..2 <b>
            PERL           ; a+(*SKIP)b|(c)  ; aaac ; match 3..4 <c>
            PERL           ; (a(?1)?b)       ; aabb ; match 0..4 <aabb>
            POSIX_EXTENDED ; (a|ab)c?        ; abc  ; match 0..3 <abc>
            GNU_EXTENDED   ; (a|ab)c?        ; abc  ; match 0..3 <abc>
            POSIX_BASIC    ; \\(a*\\)b\\1    ; aaba ; match 1..4 <aba>
            GNU_BASIC      ; \\(a\\|ab\\)    ; abc  ; match 0..2 <ab>
            """)
    void everySyntaxHasEveryView(Syntax syntax, String regex, String text, String match) {
        Pattern pattern = Pattern.builder(regex).syntax(syntax).compile();
        Inspection view = pattern.inspect();
        assertTrue(view.parse().contains("atom\n"), view.parse());
        assertTrue(
                view.overview().lines().anyMatch(line -> line.contains("OPEN1") && line.endsWith(")")),
                view.overview());
        assertEquals(
                !regex.contains("SKIP") && !regex.contains("(?1)"),
                view.bytecode().contains("static long scan("));
        List<String> trace = view.trace(text, 200).lines().toList();
        assertEquals("  " + match, trace.get(trace.size() - 1 - pattern.groupCount()));
    }

    @Test
    void aTraceOfEndlessBacktrackingStopsAtItsLength() {
        List<String> lines =
                inspect("(a+)+\\1\\d").trace("a".repeat(60), 50).lines().toList();
        assertEquals(1 + 50 + 1, lines.size());
        assertEquals("  cut off after 50 lines", lines.get(51));
        assertThrows(IllegalArgumentException.class, () -> inspect("a").trace("a", 0));
    }

    @Test
    void aTraceKeepsThePatternsLimits() {
        Inspection limited =
                Pattern.builder("(a+)+\\d").stepLimit(100).compile().inspect();
        assertTrue(
                limited.trace("a".repeat(60), 10_000).endsWith("stopped: The search passed its step limit of 100\n"));
    }

    @Test
    void inspectingPromotesNothing() {
        Pattern pattern = Pattern.builder("\\w+@x").tier(Tier.AUTO).compile();
        String before = pattern.explain();
        assertTrue(pattern.inspect().bytecode().contains("static long scan("));
        assertTrue(pattern.inspect().overview().contains("until the pattern is hot"));
        assertEquals(before, pattern.explain());
    }

    @Test
    void theBytecodeNamesItsConstantsAndListsEveryMethod() {
        String listing =
                inspect("[aeiou]+(?:x\\d|y\\w|z\\s|-\\d|=\\w)".repeat(150)).bytecode();
        assertTrue(listing.contains("// table [aeiou]"), listing);
        assertTrue(listing.contains("static int part0("), listing);
        assertFalse(listing.contains(" null"), listing);
    }

    @Test
    void theBytecodeSaysWhyThereIsNone() {
        String listing = inspect("a\\d".repeat(Limits.GENERATED_REGOPS)).bytecode();
        assertTrue(listing.contains("no code because it has more than"), listing);
    }

    @Test
    void everyViewOfTheDeepestPatternFitsASmallStack() throws Exception {
        Inspection deep = inspect("(a|".repeat(Limits.NESTING) + "b" + ")+".repeat(Limits.NESTING));
        FutureTask<String> views =
                new FutureTask<>(() -> deep.parse() + deep.overview() + deep.trace("b", 10) + deep.bytecode());
        new Thread(null, views, "small", 256 << 10).start();
        assertTrue(views.get().contains("CLOSE" + Limits.NESTING));
    }

    private static Inspection inspect(String regex) {
        return Pattern.compile(regex).inspect();
    }
}
