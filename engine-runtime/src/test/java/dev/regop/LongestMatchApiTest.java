package dev.regop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Mode;
import dev.regop.search.Match;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole API in the POSIX and GNU dialects. Most of the patterns would give other answers in Java syntax. */
@ParameterizedClass
@MethodSource("dialectsAndTiers")
class LongestMatchApiTest {
    private final Syntax syntax;
    private final Tier tier;

    LongestMatchApiTest(Syntax syntax, Tier tier) {
        this.syntax = syntax;
        this.tier = tier;
    }

    static Stream<Arguments> dialectsAndTiers() {
        return Stream.of(Syntax.POSIX_BASIC, Syntax.POSIX_EXTENDED, Syntax.GNU_BASIC, Syntax.GNU_EXTENDED)
                .flatMap(syntax -> Stream.of(Tier.values()).map(tier -> Arguments.of(syntax, tier)));
    }

    private Pattern.Builder builder(String extended) {
        boolean basic = syntax == Syntax.POSIX_BASIC || syntax == Syntax.GNU_BASIC;
        return Pattern.builder(basic ? extended.replaceAll("[(){}|+?]", "\\\\$0") : extended)
                .syntax(syntax)
                .tier(tier);
    }

    private Pattern compile(String extended) {
        return builder(extended).compile();
    }

    private static List<String> found(Matcher matcher) {
        return matcher.results().map(MatchResult::group).toList();
    }

    @Test
    void eachKindOfSearchTakesTheLongest() {
        Matcher matcher = compile("(p|pq)(r)?").matcher("pqr");
        assertTrue(matcher.lookingAt());
        assertEquals("pqr", matcher.group());
        assertTrue(matcher.matches());
        assertEquals("pq", matcher.group(1));
        assertTrue(matcher.reset("p pq").find(1));
        assertEquals(List.of(2, 4, -1), List.of(matcher.start(), matcher.end(), matcher.start(2)));
        assertFalse(matcher.matches());
    }

    @Test
    void findsEmptyMatchesBetweenTheOthers() {
        assertEquals(List.of("", "pq", "p", ""), found(compile("|p|pq").matcher("-pqp")));
    }

    @Test
    void theLongestMatchEndsInsideTheRegion() {
        Matcher matcher = compile("(p|pq|pqr)").matcher("-pqr").region(1, 3);
        assertTrue(matcher.find());
        assertEquals("pq", matcher.group(1));
        assertTrue(matcher.matches());
    }

    @Test
    void boundsDecideWhatAnchorsSee() {
        Matcher anchored = compile("^q$").matcher("pqr");
        assertTrue(anchored.region(1, 2).find());
        assertFalse(anchored.region(1, 2).useAnchoringBounds(false).find());
        Matcher word = compile("\\<q\\>").matcher("pqr");
        assertTrue(word.region(1, 2).find());
        assertFalse(word.region(1, 2).useTransparentBounds(true).find());
    }

    @Test
    void groupsLookPastTheEndOfTheMatch() {
        Matcher matcher = compile("(p$)|(p\\>)|(p|pq)").matcher("pr");
        assertTrue(matcher.find());
        assertEquals(List.of(-1, -1, 0), List.of(matcher.start(1), matcher.start(2), matcher.start(3)));
    }

    @Test
    void replaces() {
        Matcher matcher = compile("(<|<=)([0-9])?").matcher("p<=1 q<2");
        assertEquals("p[<=,1] q[<,2]", matcher.replaceAll("[$1,$2]"));
        assertEquals("p3 q<2", matcher.replaceFirst(match -> "" + match.group().length()));
        StringBuilder out = new StringBuilder();
        assertTrue(matcher.reset().find());
        assertEquals(
                "p1 q<2", matcher.appendReplacement(out, "$2").appendTail(out).toString());
    }

    @Test
    void splits() {
        Pattern comma = compile(",|, +");
        assertArrayEquals(new String[] {"p", "q", "r"}, comma.split("p,  q,r"));
        assertArrayEquals(new String[] {"p", ",  ", "q,r"}, comma.splitWithDelimiters("p,  q,r", 2));
        assertEquals(List.of("p", "q"), comma.splitAsStream("p, q").toList());
    }

    @Test
    void makesPredicates() {
        assertTrue(compile("p|pq").asMatchPredicate().test("pq"));
        assertFalse(compile("p|pq").asMatchPredicate().test("pqr"));
        assertTrue(compile("p|pq").asPredicate().test("-pqr"));
    }

    @Test
    void hitEndTellsThatMoreInputCouldMakeALongerMatch() {
        Matcher matcher = compile("p|pqr").matcher("pq");
        assertTrue(matcher.find());
        assertTrue(matcher.hitEnd());
        assertFalse(matcher.requireEnd());
        assertTrue(matcher.reset("p---").find());
        assertFalse(matcher.hitEnd());
    }

    @Test
    void requireEndTellsThatTheMatchLeansOnTheEnd() {
        Matcher matcher = compile("p$").matcher("p");
        assertTrue(matcher.find());
        assertTrue(matcher.requireEnd());
    }

    @Test
    void searchesAnyCharSequenceByCodePoints() {
        Pattern pattern = compile("<|<.>");
        StringBuilder edited = new StringBuilder("<😀<");
        assertEquals(List.of("<😀>", "<"), found(pattern.matcher(edited.insert(3, '>'))));
        assertEquals(List.of("<é>"), found(pattern.matcher(CharBuffer.wrap("-<é>"))));
    }

    @Test
    void groupsOutliveOtherSearches() {
        Pattern pattern = compile("(p|pq)(r|qrs)?");
        Matcher first = pattern.matcher("pqr");
        assertTrue(first.find());
        MatchResult snapshot = first.toMatchResult();
        assertTrue(pattern.matcher("--pqrs").find());
        assertEquals("pq", first.group(1));
        assertEquals("r", snapshot.group(2));
    }

    @Test
    void aMatcherMayChangeDialect() {
        Matcher matcher = Pattern.compile("p|pq").matcher("pq pq");
        assertTrue(matcher.find());
        assertEquals(List.of("pq"), found(matcher.usePattern(compile("p|pq"))));
    }

    @Test
    void keepsItsDialectThroughSerialisation() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(builder("p|pq").flags(Pattern.CASE_INSENSITIVE).compile());
        }
        Pattern copy = (Pattern) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals(List.of("PQ"), found(copy.matcher("PQ")));
    }

    @Test
    void describesItself() {
        Pattern pattern = builder("(pq)+").flags(Pattern.MULTILINE).compile();
        assertEquals(Pattern.MULTILINE, pattern.flags());
        assertEquals(Map.of(), pattern.namedGroups());
        assertTrue(pattern.explain().contains("minlen 2"), pattern.explain());
        assertTrue(pattern.inspect().parse().contains("brnc"));
        assertTrue(pattern.isLinear());
        assertFalse(compile("(p)\\1").isLinear());
    }

    @Test
    void quotesEveryCharacter() {
        StringBuilder all = new StringBuilder("^*\\(\\1");
        IntStream.range(0, 256).forEach(all::appendCodePoint);
        String text = all + "😀$";
        assertTrue(Pattern.builder(syntax.quote(text))
                .syntax(syntax)
                .compile()
                .matcher(text)
                .matches());
    }

    @Test
    void refusesJavasRuleForWordBoundaries() {
        Pattern.Builder builder = builder("\\b").wordBoundary(WordBoundary.ASCII);
        assertTrue(assertThrows(IllegalArgumentException.class, builder::compile)
                .getMessage()
                .contains("wordBoundary"));
    }

    @Test
    void posixGroupsAreOnlyFoundWhenTheyAreRead() {
        Pattern pattern = Pattern.builder("(a|ab)(c|bcd)(d*)")
                .syntax(Syntax.POSIX_EXTENDED)
                .compile();
        int[] groups = new int[6];
        assertEquals(Match.of(0, 4), pattern.engine().search(Mode.FIND, "abcd", 0, 4, 0, 0, 0, groups, null));
        assertEquals(Match.PENDING, groups[0]);
        Matcher matcher = pattern.matcher("xabcd").region(1, 5);
        assertTrue(matcher.find());
        assertTrue(pattern.matcher("acd").find()); // It takes the lent array.
        assertEquals("ab", matcher.useTransparentBounds(true).group(1));
    }

    @Test
    void theGroupsOfABuilderAreFoundBeforeItCanChange() {
        StringBuilder text = new StringBuilder("abcd");
        Matcher matcher = Pattern.builder("(a|ab)(c|bcd)(d*)")
                .syntax(Syntax.POSIX_EXTENDED)
                .compile()
                .matcher(text);
        assertTrue(matcher.find());
        text.setLength(0);
        assertEquals(2, matcher.end(1));
    }
}
