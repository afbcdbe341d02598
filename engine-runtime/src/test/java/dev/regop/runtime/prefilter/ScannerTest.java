package dev.regop.runtime.prefilter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.study.Needle;
import dev.regop.ir.study.Outline;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.runtime.Trees;
import dev.regop.search.Match;
import dev.regop.search.Prefilter;
import dev.regop.search.Scanner;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each scanner to a search that tries every word at every index. */
class ScannerTest {
    /** Units that the bit tables tell apart, so that no scanner has an excuse for a false hit. */
    private static final List<String> SMALL_ALPHABETS = List.of("abAB\u00e9", "ab\u0430\u0410\u0431");

    private static final String WIDE_ALPHABET = "a\u0161\u4e00\u4e20\uD83D\uDE00\uFFFF";

    @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
    void aFewWordsAreFoundExactly(@ForAll Random random) {
        String alphabet = SMALL_ALPHABETS.get(random.nextInt(SMALL_ALPHABETS.size()));
        assertScans(needle(random, alphabet, 1 + random.nextInt(3)), alphabet, random, true);
    }

    @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
    void noWordIsPassedAmongManyOrWideOnes(@ForAll Random random) {
        String alphabet = random.nextBoolean() ? WIDE_ALPHABET : SMALL_ALPHABETS.get(0);
        assertScans(needle(random, alphabet, random.nextBoolean() ? 1 : 70), alphabet, random, false);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "BYTE_.*")
    void aWordIsFoundOnEitherSideOfEveryWindowEdge(Input input) {
        Needle needle =
                Needle.allOf(Outline.of(Trees.tidy("needle"), Encoding.UTF_16)).get(0);
        List<Scanner> scanners = scanners(needle, input);
        String filler = (input == Input.WIDE_STRING ? "\u4e00" : " ").repeat(8100);
        // Windows double from 512.
        for (int edge : List.of(8, 512, 1536, 3584, 7680)) {
            for (int at = edge - 8; at <= edge + 8; at++) {
                CharSequence text = as(input, filler.substring(0, at) + "needle" + filler.substring(at));
                for (Scanner scanner : scanners) {
                    assertEquals(at, scanner.find(text, 0, text.length()), scanner::describe);
                    assertEquals(at, scanner.find(text, 0, at + 6), scanner::describe);
                    assertEquals(at, scanner.find(text, at, at + 6), scanner::describe);
                    assertEquals(Scanner.NOT_FOUND, scanner.find(text, 0, at + 5), scanner::describe);
                    assertEquals(Scanner.NOT_FOUND, scanner.find(text, at + 1, text.length()), scanner::describe);
                }
            }
        }
    }

    @Test
    void aScannerForGeneratedCodeHasAClassOfItsOwn() {
        Needle needle =
                Needle.allOf(Outline.of(Trees.tidy("needle"), Encoding.UTF_16)).get(0);
        for (Scanner shared : scanners(needle, Input.CHAR_SEQUENCE)) {
            assertEquals(
                    !shared.getClass().isRecord(),
                    shared.specialised().getClass().isHidden(),
                    shared::describe);
            assertEquals(shared.describe(), shared.specialised().describe());
        }
    }

    @Test
    void aBranchGoesBackAsFarAsTheChoiceThatWasHitAllows() {
        List<Needle> choices = Stream.of("[a-z]{0,30}@x", "@y")
                .map(regex -> Needle.allOf(Outline.of(Trees.tidy(regex), Encoding.UTF_16)))
                .map(needles -> needles.get(needles.size() - 1))
                .toList();
        Prefilter filter = BranchWindow.of(Needle.anyOf(choices), choices, new LiteralScanner("@"), Input.STRING);
        assertEquals(Match.of(2, 5), filter.window("- abc@x", 0, 7));
        assertEquals(Match.of(5, 5), filter.window("- abc@y", 0, 7));
        assertEquals(Match.of(2, 5), filter.window("- abc@", 0, 6));
    }

    @Test
    void aFilterWalksBackOverWhatMayPrecedeItsNeedle() {
        Needle at = Needle.allOf(Outline.of(Trees.tidy("[a-z]+\\d{1,2}@"), Encoding.UTF_16))
                .get(4);
        Prefilter filter = ReverseInner.of(at, new LiteralScanner("@"), Input.STRING);
        assertEquals(Match.of(2, 5), filter.window("- abc12@", 0, 8));
        assertEquals(Match.of(3, 5), filter.window("- abc12@", 3, 8));
        assertEquals(Match.NONE, filter.window("- abc12@", 6, 8));
        assertEquals(Match.NONE, filter.window("- abc12@", 0, 7));
    }

    @Test
    void anEmptyClassDoesNotHideHowManyGramsThereAreToSpell() {
        Needle needle = Needle.allOf(Outline.of(Trees.tidy("[\\u0100-\\u7fff]{3}[a&&b]"), Encoding.UTF_16))
                .get(0);
        assertTrue(QGrams.countGrams(needle, 4) > QGrams.MOST_GRAMS);
    }

    private static void assertScans(Needle needle, String alphabet, Random random, boolean exactly) {
        // An input kind is only a guess about the string, so each must read any string.
        Input input = List.of(Input.NARROW_STRING, Input.WIDE_STRING, Input.STRING, Input.CHAR_SEQUENCE)
                .get(random.nextInt(4));
        CharSequence text = as(input, text(needle, alphabet, random));
        int to = text.length() - random.nextInt(1 + (random.nextBoolean() ? 2 : text.length()));
        int from = random.nextInt(1 + to / 4);
        List<Integer> expected = IntStream.rangeClosed(from, to - needle.length())
                .filter(index -> needle.words().stream().anyMatch(word -> standsAt(word, text, index)))
                .boxed()
                .toList();
        for (Scanner shared : scanners(needle, input)) {
            Scanner scanner = random.nextInt(8) == 0 ? shared.specialised() : shared;
            List<Integer> hits = new ArrayList<>();
            for (int hit = scanner.find(text, from, to); hit >= 0; hit = scanner.find(text, hit + 1, to)) {
                int least = hits.isEmpty() ? from : hits.get(hits.size() - 1) + 1;
                assertTrue(hit >= least && hit + needle.length() <= to, scanner::describe);
                hits.add(hit);
            }
            assertEquals(
                    expected,
                    exactly ? hits : hits.stream().filter(expected::contains).toList(),
                    scanner::describe);
        }
    }

    private static boolean standsAt(List<CodePointSet> word, CharSequence text, int index) {
        return IntStream.range(0, word.size()).allMatch(i -> word.get(i).contains(text.charAt(index + i)));
    }

    /** Every scanner that can take the needle, whatever it would cost. */
    private static List<Scanner> scanners(Needle needle, Input input) {
        ShiftOr bits = ShiftOr.of(needle, input);
        Scanner plain = new ShiftOrScanner(bits);
        List<Scanner> scanners = new ArrayList<>(List.of(plain));
        for (int gram = 1; gram <= Math.min(QGrams.LONGEST_GRAM, needle.length()); gram++) {
            scanners.add(new QGramScanner(QGrams.of(needle, gram, bits)));
        }
        if (input.hasIntrinsics()) {
            markers(needle, input).forEach(marker -> scanners.add(new WindowScanner(marker, bits, 3, plain)));
        }
        int last = needle.length() - 1;
        StringBuilder singles = new StringBuilder();
        for (int index = 0; index <= last; index++) {
            if (needle.column(index).isSingle()) {
                char unit = (char) needle.column(index).min();
                scanners.add(new RareUnitScanner(new RareUnitScanner.Target(unit, index, bits, plain)));
                singles.append(unit);
            }
        }
        if (singles.length() == needle.length()) {
            scanners.add(new LiteralScanner(singles.toString()));
        }
        return scanners;
    }

    static List<Marker> markers(Needle needle, Input input) {
        return IntStream.rangeClosed(1, MarkedWindow.widthOf(input))
                .mapToObj(width -> markers(needle, width))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Marker> markers(Needle needle, int width) {
        List<Probe> probes = new ArrayList<>();
        for (List<CodePointSet> word : needle.words()) {
            probes.add(Probe.of(Stream.of(word.size() - 1, 0, word.size() / 2)
                    .map(index -> Column.of(index, word.get(index)))
                    .toList()));
        }
        List<Marker> markers = new ArrayList<>(List.of(new ProbeMarker(probes, width)));
        for (int gram = 1; gram <= Math.min(Long.BYTES / width, needle.length()); gram += 2) {
            markers.add(GramMarker.of(needle, gram, 1, width, 1024));
            markers.add(GramMarker.of(needle, gram, QGrams.strideOf(needle, gram), width, 1024));
        }
        return markers;
    }

    private static Needle needle(Random random, String alphabet, int words) {
        int length = 1 + random.nextInt(random.nextBoolean() ? 4 : 18);
        boolean literal = random.nextBoolean();
        return new Needle(
                Stream.generate(() -> Stream.generate(() -> CodePointSet.of(pick(random, alphabet)))
                                .map(set -> literal ? set : set.union(CodePointSet.of(pick(random, alphabet))))
                                .limit(length)
                                .toList())
                        .limit(words)
                        .toList(),
                List.of(),
                false);
    }

    /** Words and near misses, between gaps from none to several windows long. */
    private static String text(Needle needle, String alphabet, Random random) {
        StringBuilder text = new StringBuilder("  ");
        for (int pieces = random.nextInt(10); pieces > 0; pieces--) {
            text.append(" ".repeat(random.nextInt(random.nextInt(4) == 0 ? 1500 : 3)));
            boolean damaged = random.nextBoolean();
            for (CodePointSet units :
                    needle.words().get(random.nextInt(needle.words().size()))) {
                int unit = random.nextBoolean() ? units.min() : units.max();
                text.append(damaged && random.nextInt(4) == 0 ? pick(random, alphabet) : (char) unit);
            }
        }
        return text.toString();
    }

    private static char pick(Random random, String alphabet) {
        return alphabet.charAt(random.nextInt(alphabet.length()));
    }

    private static CharSequence as(Input input, String text) {
        return input == Input.CHAR_SEQUENCE ? CharBuffer.wrap(text) : text;
    }
}
