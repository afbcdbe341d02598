package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.CharBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class MatcherStateTest {
    static Matcher matcher(String regex, CharSequence text) {
        return Pattern.compile(regex).matcher(text);
    }

    static Matcher found(String regex, CharSequence text) {
        Matcher matcher = matcher(regex, text);
        assertTrue(matcher.find());
        return matcher;
    }

    /** The spans of the matches that are left. */
    static String rest(Matcher matcher) {
        StringBuilder spans = new StringBuilder();
        while (matcher.find()) {
            spans.append("(" + matcher.start() + "," + matcher.end() + ")");
        }
        return spans.toString();
    }

    @Test
    void asksThreeQuestions() {
        assertTrue(matcher("a|ab", "ab").matches());
        assertFalse(matcher("a", "ab").matches());
        assertTrue(matcher("a", "ab").lookingAt());
        assertFalse(matcher("b", "ab").lookingAt());
        assertEquals("(0,0)(1,3)(3,3)(4,4)", rest(matcher("a*", "baac")));
    }

    @Test
    void reportsGroupsByNumberAndName() {
        Matcher m = found("(?<key>\\w+)=(?<none>x)?(\\d)", " ab=1");
        assertEquals(List.of("ab=1", "ab", "1", "ab"), List.of(m.group(), m.group(1), m.group(3), m.group("key")));
        assertEquals(List.of(1, 5, 4, 5), List.of(m.start(0), m.end(0), m.start(3), m.end(3)));
        assertEquals(List.of(1, 3, -1, -1), List.of(m.start("key"), m.end("key"), m.start("none"), m.end(2)));
        assertNull(m.group("none"));
        assertEquals(3, m.groupCount());
        assertEquals(Map.of("key", 1, "none", 2), m.namedGroups());
    }

    @Test
    void checksTheMatchBeforeTheGroup() {
        Matcher m = matcher("(a)", "a");
        assertFalse(m.hasMatch());
        assertThrows(IllegalStateException.class, m::start);
        assertThrows(IllegalStateException.class, m::end);
        assertThrows(IllegalStateException.class, () -> m.group(2));
        assertThrows(IllegalStateException.class, () -> m.group("x"));
        assertThrows(NullPointerException.class, () -> m.group(null));
        assertTrue(m.find() && m.hasMatch());
        assertThrows(IndexOutOfBoundsException.class, () -> m.group(2));
        assertThrows(IndexOutOfBoundsException.class, () -> m.end(-1));
        assertThrows(IllegalArgumentException.class, () -> m.start("x"));
        assertFalse(m.find() || m.hasMatch());
    }

    @Test
    void findGoesOnFromTheLastSuccess() {
        Matcher m = matcher("a", "aaa");
        assertTrue(m.lookingAt());
        assertFalse(m.matches());
        assertEquals("(1,2)(2,3)", rest(m));
        assertEquals("(0,1)(1,2)(2,3)", rest(m.reset()));
        assertEquals("(1,2)", rest(m.reset("ba")));
    }

    @Test
    void aFailedFindDoesNotReviveAnEmptyMatch() {
        Matcher m = matcher("^", "ab");
        assertEquals(List.of(true, false, false), List.of(m.find(), m.find(), m.find()));
    }

    @Test
    void keepsAnEmptyMatchAtTheEndWithoutItsGroups() {
        Matcher m = matcher("x*", "a");
        assertEquals("(0,0)(1,1)", rest(m));
        assertEquals(1, m.start());
        assertNull(m.group());
    }

    @Test
    void findFromAnIndexDropsTheRegionAndMovesOnlyTheLastMatchAnchor() {
        Matcher m = matcher("\\Gb", "abb").region(0, 1);
        assertTrue(m.find(1));
        assertEquals("(2,3)", rest(m));
        assertFalse(matcher("^b", "ab").find(1));
        assertThrows(IndexOutOfBoundsException.class, () -> m.find(4));
        assertThrows(IndexOutOfBoundsException.class, () -> m.find(-1));
        assertEquals("(0,0)", rest(matcher("\\G", "ab")));
    }

    @Test
    void regionsHaveOpaqueAnchoringBoundsAtFirst() {
        Matcher m = matcher("^b$", "abc").region(1, 2);
        assertEquals(List.of(1, 2), List.of(m.regionStart(), m.regionEnd()));
        assertTrue(m.hasAnchoringBounds() && m.matches());
        assertFalse(m.useAnchoringBounds(false).matches() || m.hasAnchoringBounds());
        m.usePattern(Pattern.compile("(?<=a)b(?=c)"));
        assertFalse(m.hasTransparentBounds() || m.matches());
        assertTrue(m.useTransparentBounds(true).matches());
        assertTrue(m.reset().hasTransparentBounds());
        assertEquals(List.of(0, 3), List.of(m.regionStart(), m.regionEnd()));
        assertThrows(IndexOutOfBoundsException.class, () -> m.region(2, 1));
        assertThrows(IndexOutOfBoundsException.class, () -> m.region(0, 4));
    }

    @Test
    void anotherPatternKeepsThePositionAndLosesTheGroups() {
        Pattern other = Pattern.compile("(.)");
        Matcher m = found("b", "abc").usePattern(other);
        assertSame(other, m.pattern());
        assertEquals(List.of(1, 2, -1, -1), List.of(m.start(), m.end(), m.start(0), m.start(1)));
        assertNull(m.group());
        assertTrue(m.find());
        assertEquals("c", m.group(1));
        assertThrows(IllegalArgumentException.class, () -> m.usePattern(null));
    }

    @Test
    void tellsWhetherTheEndMattered() {
        assertEquals(List.of(false, false), endFlags(matcher("a$", "a")));
        assertEquals(List.of(false, false), endFlags(found("a", "a")));
        assertEquals(List.of(true, false), endFlags(found("a+", "a")));
        assertEquals(List.of(true, true), endFlags(found("a$", "a")));
        Matcher m = matcher("abc", "ab");
        assertTrue(!m.matches() && m.hitEnd());
        assertFalse(m.reset("ax").matches() || m.hitEnd());
    }

    @Test
    void theEndFlagsOutliveEverythingButASearch() {
        List<Consumer<Matcher>> changes = List.of(
                Matcher::reset,
                m -> m.reset("bb").reset("c"),
                m -> m.region(0, 0),
                m -> m.usePattern(Pattern.compile("a")),
                m -> m.useAnchoringBounds(false),
                m -> m.useTransparentBounds(true));
        for (Consumer<Matcher> change : changes) {
            Matcher m = matcher("a$", "abb").region(0, 1);
            assertTrue(m.find());
            change.accept(m);
            assertEquals(List.of(true, true), endFlags(m));
            assertTrue(m.usePattern(Pattern.compile("a")).reset("ab").find());
            assertEquals(List.of(false, false), endFlags(m));
        }
    }

    @Test
    void theEndFlagsAreThoseOfTheLastSearchOfAReplacement() {
        Matcher m = matcher("a", "bab");
        assertEquals("bb", m.replaceFirst(""));
        assertFalse(m.hitEnd());
        assertEquals("bb", m.replaceAll(""));
        assertTrue(m.hitEnd());
    }

    @Test
    void readsAnyCharSequenceLive() {
        StringBuilder text = new StringBuilder("ab");
        Matcher m = found("a", text);
        text.setCharAt(0, 'x');
        text.setCharAt(1, 'a');
        assertEquals("x", m.group());
        assertEquals("(1,2)", rest(m));
    }

    @Test
    void anExceptionFromTheInputReachesTheCallerAndLeavesNoMatch() {
        CharBuffer text = CharBuffer.wrap("ab ab");
        Matcher m = found("(a)b", text);
        text.limit(3);
        assertThrows(IndexOutOfBoundsException.class, m::find);
        assertFalse(m.hasMatch());
        assertEquals("(0,2)", rest(m.reset()));
    }

    @Test
    void describesItself() {
        assertEquals(
                "dev.regop.Matcher[pattern=a region=0,2 lastmatch=a]",
                found("a", "ab").toString());
        assertEquals(
                "dev.regop.Matcher[pattern=a region=1,2 lastmatch=]",
                matcher("a", "ab").region(1, 2).toString());
    }

    private static List<Boolean> endFlags(Matcher matcher) {
        return List.of(matcher.hitEnd(), matcher.requireEnd());
    }
}
