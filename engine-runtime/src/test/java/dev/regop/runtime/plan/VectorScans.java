package dev.regop.runtime.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.ir.study.Needle;
import dev.regop.ir.study.Outline;
import dev.regop.ir.text.Input;
import dev.regop.ir.text.Utf8Text;
import dev.regop.runtime.Trees;
import dev.regop.runtime.prefilter.Marker;
import dev.regop.runtime.prefilter.ShiftOr;
import dev.regop.runtime.prefilter.ShiftOrScanner;
import dev.regop.runtime.prefilter.WindowScanner;
import dev.regop.search.Scanner;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the vector scanner to its scalar twin. The build runs this apart, in a JVM that has the Vector API. */
class VectorScans {
    private static final List<String> PIECES =
            List.of("a", "b", "q", "Q", "A", "7", " ", "ab", "qa7", "\u0436", "\u0161", "\u00e1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "ab",
                "(?i)qa7",
                "[0-9][a-q]",
                "ab|qa|7 |\u0436b",
                "[^a ]b[\u0100-\u4e00]",
                "aa|ab|aq|a7|ba|bb|bq|b7|qa|qb|7a"
            })
    void atEveryLengthAndAlignment(String regex) {
        Random random = new Random(regex.hashCode());
        int found = 0;
        for (Input input : List.of(Input.NARROW_STRING, Input.WIDE_STRING, Input.BYTE_ARRAY)) {
            Needle needle = Needle.allOf(Outline.of(Trees.tidy(regex), input.encoding()))
                    .get(0);
            ShiftOr bits = ShiftOr.of(needle, input);
            Scanner scalar = new ShiftOrScanner(bits);
            Marker marker = MarkerChoice.byVectors(needle, new Odds(Frequency.GUESSED, input.encoding()), input, false)
                    .build()
                    .get();
            Scanner vector = new WindowScanner(marker, bits, 0, scalar);
            for (int from = 0; from < 33; from++) {
                for (int to = from; to < from + 100; to++) {
                    CharSequence text = text(random, input, 140);
                    for (int start = from, hit = 0; hit >= 0; start = hit + 1) {
                        hit = scalar.find(text, start, to);
                        assertEquals(hit, vector.find(text, start, to), () -> marker.describe() + " in " + text);
                        found += hit >= 0 ? 1 : 0;
                    }
                }
            }
        }
        assertTrue(found > 1000);
    }

    private static CharSequence text(Random random, Input input, int pieces) {
        StringBuilder text = new StringBuilder();
        random.ints(pieces, 0, PIECES.size()).forEach(index -> text.append(PIECES.get(index)));
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        return input == Input.BYTE_ARRAY ? Utf8Text.of(bytes, 0, bytes.length) : text.toString();
    }

    @Test
    void aHotListOfWordsIsPlannedForIt() {
        Pattern words = Pattern.builder("(?i)fox|owl|yak|emu|gnu|pig")
                .tier(Tier.COMPILED)
                .compile();
        assertTrue(words.explain().contains("the Vector API"), words::explain);
        assertEquals(
                2000,
                words.matcher(("x".repeat(50) + "Owl, gnu").repeat(1000))
                        .results()
                        .count());
    }
}
