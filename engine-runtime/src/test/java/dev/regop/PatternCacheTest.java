package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Mode;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Compiling the same text again finds its heat, and nothing else shows it. */
@Isolated
class PatternCacheTest {
    @Test
    void aTextThatComesAgainSharesItsEngineButNotItsPattern() {
        Pattern kept = cached("again(\\d+)", 0);
        Pattern next = Pattern.compile("again(\\d+)");
        assertNotSame(kept, next);
        assertNotEquals(kept, next);
        assertSame(kept.engine(), next.engine());
    }

    @Test
    void compilingForEachUseLeadsToCode() {
        Warming.until(() -> Pattern.compile("inline\\d+").engine().usesGeneratedCode(Mode.MATCHES, ""), () -> {
            for (int i = 0; i < 1000; i++) {
                assertTrue(Pattern.matches("inline\\d+", "inline" + i));
            }
        });
    }

    @Test
    void otherFlagsAndTextsOfTheSameHashAreOtherPatterns() {
        cached("flagged", 0);
        assertTrue(
                cached("flagged", Pattern.CASE_INSENSITIVE).matcher("FLAGGED").matches());
        assertFalse(Pattern.matches("flagged", "FLAGGED"));
        assertEquals("Aa".hashCode(), "BB".hashCode());
        cached("Aa", 0);
        assertTrue(cached("BB", 0).matcher("BB").matches());
        assertTrue(Pattern.matches("Aa", "Aa"));
    }

    @Test
    void aBuilderNeitherReadsNorFillsIt() {
        Pattern kept = cached("built", 0);
        assertNotSame(
                kept.engine(), Pattern.builder("built").stepLimit(5).compile().engine());
        assertFalse(Pattern.compile("built").engine().hasLimits());
    }

    @Test
    void aFloodOfOneOffPatternsPushesNothingOut() {
        Pattern kept = cached("survivor", 0);
        for (int i = 0; i < 100 * PatternCache.CAPACITY; i++) {
            Pattern.compile("one-off " + i);
        }
        assertSame(kept.engine(), Pattern.compile("survivor").engine());
        assertNull(PatternCache.find("one-off " + (100 * PatternCache.CAPACITY - 1), 0));
    }

    @Test
    void itIsBoundedInCountAndInLength() {
        int many = 20 * PatternCache.CAPACITY;
        IntStream.range(0, many).forEach(i -> cached("repeated " + i, 0));
        long kept = IntStream.range(0, many)
                .filter(i -> PatternCache.find("repeated " + i, 0) != null)
                .count();
        assertTrue(kept > 0 && kept <= PatternCache.CAPACITY, kept + " patterns");
        String huge = "x".repeat(PatternCache.LONGEST + 1);
        assertNotSame(cached(huge, 0).engine(), cached(huge, 0).engine());
    }

    private static Pattern cached(String regex, int flags) {
        Pattern.compile(regex, flags);
        return Pattern.compile(regex, flags);
    }
}
