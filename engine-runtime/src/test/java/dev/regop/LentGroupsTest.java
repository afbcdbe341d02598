package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.CharBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Matchers with the same number of groups take turns with one array, and nobody can tell. */
class LentGroupsTest {
    private static final String PAIR = "(\\w+)=(\\d+)";

    @Test
    void theNextBorrowerVoidsTheTicket() {
        int[] groups = LentGroups.take(withGroups(2), "short");
        int ticket = LentGroups.ticketOf(groups);
        assertTrue(LentGroups.isLent(groups));
        assertSame(groups, LentGroups.take(withGroups(2), "short"));
        assertEquals(ticket + 1, LentGroups.ticketOf(groups));
    }

    @Test
    void anArrayRetiresBeforeATicketComesRoundAgain() {
        int[] groups = LentGroups.take(withGroups(3), "short");
        groups[groups.length - 1] = Integer.MAX_VALUE - 1;
        Matcher last = found(Pattern.compile("(a)(b)(c)").matcher("abc"));
        assertNotSame(groups, LentGroups.take(withGroups(3), "short"));
        assertEquals("c", last.group(3));
    }

    @Test
    void nothingIsLentWhereASecondSearchWouldBeSlowOrCouldDiffer() {
        assertFalse(LentGroups.isLent(LentGroups.take(withGroups(2), "a".repeat(100_000))));
        assertFalse(LentGroups.isLent(LentGroups.take(withGroups(2), CharBuffer.wrap("short"))));
    }

    @ParameterizedTest
    @EnumSource
    void twoLiveMatchersKeepTheirOwnGroups(Tier tier) {
        Matcher one = compile(PAIR, tier).matcher("a=1 bb=22");
        Matcher other = compile("(x+)(y+)", tier).matcher("---xxxy xyy");
        assertTrue(one.find() && other.find());
        assertEquals(
                List.of("a", "1", "xxx", "y"), List.of(one.group(1), one.group(2), other.group(1), other.group(2)));
        assertTrue(other.find() && one.find());
        assertEquals(
                List.of("x", "yy", "bb", "22"), List.of(other.group(1), other.group(2), one.group(1), one.group(2)));
    }

    @ParameterizedTest
    @EnumSource
    void lostGroupsAreFoundAgainByTheSameKindOfSearch(Tier tier) {
        Matcher whole = compile("(a+?)(b??)", tier).matcher("aab");
        assertTrue(whole.matches());
        assertGroupsSurvive(whole, "aa", "b");

        Matcher inRegion = compile("^(a+)(b*)", tier).matcher("aaabb").region(1, 4);
        assertTrue(inRegion.lookingAt());
        assertGroupsSurvive(inRegion, "aa", "b");

        Matcher second = found(found(compile("(\\Ga|)(\\w)", tier).matcher("ab-ac")));
        assertGroupsSurvive(second, "", "a");
    }

    @ParameterizedTest
    @EnumSource
    void boundsThatChangeAfterAMatchLeaveItsGroups(Tier tier) {
        Matcher opaque = found(compile("((?<=x)a|)(a*)", tier).matcher("xaa").region(1, 3));
        assertGroupsSurvive(opaque.useTransparentBounds(true), "", "aa");

        Matcher anchoring = found(compile("(^a|)(a*)", tier).matcher("xaa").region(1, 3));
        borrowTheArray();
        assertGroupsSurvive(anchoring.useAnchoringBounds(false), "a", "a");
    }

    @Test
    void groupsOfAnInputThatCanChangeAreNotFoundAgain() {
        StringBuilder input = new StringBuilder("key=12");
        Matcher matcher = found(found(Pattern.compile(PAIR).matcher("a=1")).reset(input));
        input.replace(0, 6, "k=1234");
        borrowTheArray();
        assertEquals(3, matcher.end(1));
    }

    @Test
    void aReplacerMayUseOtherMatchers() {
        String swapped = Pattern.compile(PAIR).matcher("a=1 bb=22").replaceAll(match -> {
            borrowTheArray();
            return "$2=" + match.group(1);
        });
        assertEquals("1=a 22=bb", swapped);
    }

    @Test
    void aSnapshotHasItsOwnGroups() {
        Matcher matcher = found(Pattern.compile(PAIR).matcher("key=12"));
        MatchResult before = matcher.toMatchResult();
        borrowTheArray();
        assertEquals("12", before.group(2));
        assertEquals("12", matcher.toMatchResult().group(2));
    }

    @ParameterizedTest
    @EnumSource
    void theGroupsOfAPatternWithALimitAreNeverSearchedForAgain(Tier tier) {
        Pattern limited = Pattern.builder("((?:a|ab)+)(c)")
                .tier(tier)
                .timeout(Duration.ofHours(1))
                .compile();
        assertFalse(LentGroups.isLent(LentGroups.take(limited, "short")));

        Pattern interruptible = Pattern.builder(limited.pattern())
                .tier(tier)
                .interruptible(true)
                .compile();
        Matcher matcher =
                found(Pattern.compile(PAIR).matcher("ab".repeat(1000) + "c").usePattern(interruptible));
        Thread.currentThread().interrupt();
        try {
            assertGroupsSurvive(matcher, "ab".repeat(1000), "c");
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMatcherCanBeReadOnAnotherThreadWhileItsOwnGoesOn(Tier tier) throws Exception {
        int count = 20_000;
        Pattern pattern = compile(PAIR, tier);
        BlockingQueue<Matcher> handed = new ArrayBlockingQueue<>(64);
        FutureTask<Void> producer = new FutureTask<>(() -> {
            for (int i = 0; i < count; i++) {
                handed.put(found(pattern.matcher("k".repeat(1 + i % 7) + "=" + i)));
            }
            return null;
        });
        new Thread(producer).start();
        try {
            for (int i = 0; i < count; i++) {
                Matcher matcher = handed.poll(1, TimeUnit.MINUTES);
                assertEquals("k".repeat(1 + i % 7), matcher.group(1));
                assertEquals(Integer.toString(i), matcher.group(2));
            }
        } finally {
            producer.cancel(true);
        }
    }

    private static void assertGroupsSurvive(Matcher matcher, String first, String second) {
        borrowTheArray();
        assertEquals(List.of(first, second), List.of(matcher.group(1), matcher.group(2)));
    }

    private static Pattern withGroups(int count) {
        return Pattern.compile("()".repeat(count));
    }

    private static void borrowTheArray() {
        found(Pattern.compile("(x)(y)").matcher("----------xy"));
    }

    private static Matcher found(Matcher matcher) {
        assertTrue(matcher.find());
        return matcher;
    }

    private static Pattern compile(String regex, Tier tier) {
        return Pattern.builder(regex).tier(tier).compile();
    }
}
