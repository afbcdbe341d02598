package dev.regop.runtime.prefilter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.ir.study.Facts;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Utf8Text;
import dev.regop.runtime.Trees;
import dev.regop.search.Match;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A string that is anchored only in code points tells where the match starts, in text of any width. */
class OffsetWindowTest {
    @ParameterizedTest
    @CsvSource({"0123456789abc, 7, 7", "0123456\u00e9\uD83D\uDE00\u20acabc, 7, 7", "\u00e9\u00e9xyzabc, 2, 4"})
    void theWindowOpensThatManyCodePointsBeforeTheString(String text, int firstChar, int firstByte) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        assertEquals(firstChar, firstStart(text, Encoding.UTF_16));
        assertEquals(firstByte, firstStart(Utf8Text.of(bytes, 0, bytes.length), Encoding.UTF_8));
    }

    @Test
    void aSearchTriesNoEarlierStart() {
        String trace = Pattern.builder(".{3}abc")
                .tier(Tier.INTERPRETED)
                .compile()
                .inspect()
                .trace("0123456789abc", 100);
        List<String> tries =
                trace.lines().filter(line -> line.contains("try at")).toList();
        assertEquals(1, tries.size(), trace);
    }

    private static int firstStart(CharSequence text, Encoding encoding) {
        Facts facts = Facts.of(Trees.tidy(".{3}abc"), false, encoding);
        return Match.start(OffsetWindow.of(facts.anchored()).window(text, 0, text.length()));
    }
}
