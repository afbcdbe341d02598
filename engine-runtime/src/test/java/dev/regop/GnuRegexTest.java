package dev.regop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Registers.Allocation;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GnuRegexTest {
    private static GnuRegex extended(String regex) {
        return GnuRegex.compile(regex, Syntax.GNU_EXTENDED);
    }

    private static GnuRegex limited(String regex, long steps) {
        return GnuRegex.of(Pattern.builder(regex)
                .syntax(Syntax.GNU_EXTENDED)
                .stepLimit(steps)
                .compile());
    }

    @Test
    void matchGivesTheLengthAtOnePosition() {
        GnuRegex regex = extended("p|pq*");
        assertEquals(3, regex.match("-pqq-", 1, null));
        assertEquals(-1, regex.match("-pqq-", 0, null));
        assertEquals(0, extended("p*").match("-", 1, null));
    }

    @Test
    void anchorsSeeTheWholeText() {
        assertEquals(-1, extended("^q|\\<q").match("pq", 1, null));
        assertEquals(-1, extended("p$|p\\>").search("ppq", 0, 1, null));
    }

    @Test
    void theRangeBoundsTheStartAndNotTheEnd() {
        GnuRegex regex = extended("[0-9]+");
        Registers registers = Registers.fixed(1);
        assertEquals(-1, regex.search("--1234-", 0, 1, registers));
        assertEquals(2, regex.search("--1234-", 0, 2, registers));
        assertEquals("(2,6)", registers.toString());
        assertEquals(3, regex.search("--1234-", 3, -3, registers));
        assertEquals("(3,6)", registers.toString());
    }

    @Test
    void theRangeIsCutToFitButTheStartIsNot() {
        GnuRegex regex = extended("p");
        assertEquals(2, regex.search("p-p", 1, Integer.MAX_VALUE, null));
        assertEquals(0, regex.search("p-p", 1, Integer.MIN_VALUE, null));
        assertEquals(-1, regex.search("p-p", 4, -4, null));
        assertEquals(-1, regex.search("p-p", -1, 4, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"p*q", "(p|pq)(q|$)", "\\<.", "^p|q$", "[^pq]", "(p*)*q\\1", "(^|q){3}p", "", "(.)\\1\\B"})
    void aSearchIsAMatchAtEachPositionInTurn(String pattern) {
        GnuRegex regex = extended(pattern);
        String[] characters = {"p", "p", "p", "q", " ", "😀"};
        Random random = new Random(pattern.hashCode());
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(25), 0, characters.length).forEach(i -> text.append(characters[i]));
            int start = random.nextInt(text.length() + 1);
            int last = random.nextInt(text.length() + 1);
            Registers expected = new Registers();
            int position = start;
            while (regex.match(text, position, expected) < 0 && position != last) {
                position += Integer.signum(last - start);
            }
            Registers found = new Registers();
            String question = text + " from " + start + " to " + last;
            assertEquals(
                    expected.size() == 0 ? -1 : position,
                    regex.search(text.toString(), start, last - start, found),
                    question);
            assertEquals(expected.toString(), found.toString(), question);
        }
    }

    @Test
    void noMatchStartsInsideACharacter() {
        assertEquals(-1, extended(".").match("😀", 1, null));
        assertEquals(0, extended(".").search("😀", 2, -2, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"p*[qr]", "(p|pp)*[qr]"})
    void aBackwardSearchIsNotQuadratic(String pattern) {
        double growth = (double) readsBackwards(pattern, 160_000) / readsBackwards(pattern, 20_000);
        assertTrue(growth < 16, "8 times the text takes " + growth + " times the reads");
    }

    private static long readsBackwards(String pattern, int length) {
        Counted text = new Counted("q" + "p".repeat(length));
        assertEquals(0, extended(pattern).search(text, length, -length, null));
        return text.reads;
    }

    @Test
    void aShortRangeReadsLittleOfALongText() {
        Counted text = new Counted("-".repeat(100_000));
        assertEquals(-1, extended("pq").search(text, 50_000, 100, null));
        assertEquals(-1, extended("pq").search(text, 50_000, -100, null));
        assertTrue(text.reads < 5000, text.reads + " reads");
    }

    @Test
    void aBackwardSearchObeysTheLimits() {
        GnuRegex regex = limited("(p*)*(p*)*\\1\\2[qr]", 10_000);
        assertThrows(MatchLimitException.class, () -> regex.search("p".repeat(300) + "-q", 300, -300, null));
    }

    @Test
    void unallocatedRegistersGetOneExtraAndThenOnlyGrow() {
        Registers registers = new Registers();
        assertEquals(-1, extended("(p)").match("q", 0, registers));
        assertEquals(Allocation.UNALLOCATED, registers.allocation());

        assertEquals(1, extended("(p)").match("p", 0, registers));
        assertEquals("(0,1)(0,1)(-1,-1)", registers.toString());
        assertEquals(Allocation.REALLOCATE, registers.allocation());

        assertEquals(2, extended("(p)(q)").match("pq", 0, registers));
        assertEquals("(0,2)(0,1)(1,2)(-1,-1)", registers.toString());

        assertEquals(1, extended("q").match("pq", 1, registers));
        assertEquals("(1,2)(-1,-1)(-1,-1)(-1,-1)", registers.toString());
    }

    @Test
    void fixedRegistersAreTheCallersArrays() {
        int[] starts = new int[2];
        int[] ends = new int[2];
        Registers registers = Registers.fixed(starts, ends);
        assertEquals(1, extended("(p)(q)").search("-pq", 0, 3, registers));
        assertArrayEquals(new int[] {1, 1}, starts);
        assertArrayEquals(new int[] {3, 2}, ends);
        assertEquals(Allocation.FIXED, registers.allocation());
        assertThrows(IndexOutOfBoundsException.class, () -> registers.start(2));
    }

    @Test
    void suppliedArraysServeUntilTheyAreTooSmall() {
        int[] ends = new int[2];
        Registers registers = Registers.reallocating(new int[2], ends);
        assertEquals(1, extended("p").match("pp", 0, registers));
        assertEquals(2, extended("(p)p").match("pp", 0, registers));
        assertArrayEquals(new int[] {1, -1}, ends);
        assertEquals("(0,2)(0,1)(-1,-1)", registers.toString());
    }

    @Test
    void refusesBadArguments() {
        int[] both = new int[2];
        assertThrows(IllegalArgumentException.class, () -> Registers.fixed(-1));
        assertThrows(IllegalArgumentException.class, () -> Registers.fixed(both, both));
        assertThrows(IllegalArgumentException.class, () -> Registers.reallocating(both, new int[3]));
        assertThrows(IllegalArgumentException.class, () -> GnuRegex.compile("p", Syntax.POSIX_BASIC));
    }

    private static final class Counted implements CharSequence {
        private final String text;
        private long reads;

        Counted(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            reads++;
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
