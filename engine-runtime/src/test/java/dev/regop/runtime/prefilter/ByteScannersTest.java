package dev.regop.runtime.prefilter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.study.Needle;
import dev.regop.ir.study.Outline;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.ir.text.Utf8Text;
import dev.regop.runtime.Trees;
import dev.regop.search.Scanner;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteScannersTest {
    @ParameterizedTest
    @ValueSource(strings = {"a", "ab", "éa", "(?iu)жé", "[ab]ж|жa", "€ab"})
    void findsEveryPlaceOfANeedleWhateverItsLane(String regex) {
        Needle needle =
                Needle.allOf(Outline.of(Trees.tidy(regex), Encoding.UTF_8)).get(0);
        Random random = new Random(regex.hashCode());
        int found = 0;
        for (int round = 0; round < 300; round++) {
            Utf8Text text = text(random);
            int from = random.nextInt(1 + text.length() / 4);
            int to = text.length() - random.nextInt(1 + text.length() / 4);
            List<Integer> expected = IntStream.rangeClosed(from, to - needle.length())
                    .filter(index -> standsAt(needle, text, index))
                    .boxed()
                    .toList();
            for (Scanner scanner : scanners(needle, Input.of(text))) {
                List<Integer> hits = new ArrayList<>();
                for (int hit = scanner.find(text, from, to); hit >= 0; hit = scanner.find(text, hit + 1, to)) {
                    hits.add(hit);
                }
                assertEquals(expected, hits, scanner::describe);
            }
            found += expected.size();
        }
        assertTrue(found > 20);
    }

    @Test
    void bytesThatAreEditedBetweenSearchesAreReadAgain() {
        Needle needle =
                Needle.allOf(Outline.of(Trees.tidy("ab"), Encoding.UTF_8)).get(0);
        for (Scanner scanner : scanners(needle, Input.BYTE_ARRAY)) {
            byte[] bytes = ("ab" + " ".repeat(300)).getBytes(StandardCharsets.UTF_8);
            Utf8Text text = Utf8Text.of(bytes, 0, bytes.length);
            assertEquals(0, scanner.find(text, 0, bytes.length));
            System.arraycopy(bytes, 0, bytes, 100, 2);
            assertEquals(100, scanner.find(text, 1, bytes.length), scanner::describe);
        }
    }

    @Test
    void aRunIsCountedInCharactersWhateverTheirWidths() {
        Needle run =
                Needle.allOf(Outline.of(Trees.tidy("\\pL{4,}"), Encoding.UTF_8)).get(0);
        byte[] bytes = "жжж abc ж漢aж".getBytes(StandardCharsets.UTF_8);

        assertTrue(run.isRun());
        assertEquals(
                11, RunScanner.of(run, Input.BYTE_ARRAY).find(Utf8Text.of(bytes, 0, bytes.length), 0, bytes.length));
    }

    private static Utf8Text text(Random random) {
        String alphabet = "abéÉжЖ€" + " ".repeat(random.nextInt(1 << random.nextInt(10)));
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(900), 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
        ByteBuffer bytes = ByteBuffer.wrap(text.toString().getBytes(StandardCharsets.UTF_8));
        return Utf8Text.of(random.nextBoolean() ? bytes : bytes.asReadOnlyBuffer());
    }

    private static boolean standsAt(Needle needle, CharSequence text, int index) {
        return needle.words().stream()
                .anyMatch(word -> IntStream.range(0, word.size())
                        .allMatch(i -> word.get(i).contains(text.charAt(index + i))));
    }

    private static List<Scanner> scanners(Needle needle, Input input) {
        int last = needle.length() - 1;
        List<Scanner> scanners = new ArrayList<>(List.of(new SwarScanner(new SwarScanner.Tests(
                Column.of(last, needle.column(last)), Column.of(0, needle.column(0)), ShiftOr.of(needle, input)))));
        for (Marker marker : ScannerTest.markers(needle, input)) {
            scanners.add(new WindowScanner(marker, ShiftOr.of(needle, input), 3, scanners.get(0)));
        }
        scanners.add(scanners.get(0).specialised());
        if (IntStream.rangeClosed(0, last)
                .allMatch(index -> needle.column(index).isSingle())) {
            StringBuilder literal = new StringBuilder();
            IntStream.rangeClosed(0, last)
                    .forEach(index -> literal.append((char) needle.column(index).min()));
            scanners.add(new LiteralScanner(literal.toString()));
        }
        return scanners;
    }
}
