package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.regop.ir.fused.Telltale;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pattern that has learnt where texts differ from it answers as before. */
class TelltaleTest {
    private static final List<String> TEXTS = List.of(
            "",
            "/",
            "/api/",
            "/api/b",
            "/API/B7",
            "/api/b7",
            "x/api/b7",
            "/api/a7",
            "\u212Aey",
            "key",
            "KEY",
            "k\u0445y",
            "\u000Fapi/b7");

    @ParameterizedTest
    @CsvSource({"/api/b\\d?, /api/a", "^/api/b\\d, /api/a", "(?i)^(/api)/b\\d, x", "(?i)\\bkey, a", "(?:key)+, kay"})
    void inEveryModeAndRegion(String regex, String refused) {
        Pattern pattern = Pattern.compile(regex);
        for (int i = 0; i < 3; i++) {
            assertFalse(pattern.matcher(refused).lookingAt());
        }
        assertNotEquals(Telltale.NONE, pattern.telltale);
        for (String text : TEXTS) {
            for (int from = 0; from <= Math.min(1, text.length()); from++) {
                for (int to = from; to <= text.length(); to++) {
                    Matcher ours = pattern.matcher(text);
                    java.util.regex.Matcher theirs =
                            java.util.regex.Pattern.compile(regex).matcher(text);
                    assertEquals(
                            List.of(
                                    theirs.region(from, to).matches(),
                                    theirs.hitEnd(),
                                    theirs.lookingAt(),
                                    theirs.region(from, to).find(),
                                    theirs.hitEnd()),
                            List.of(
                                    ours.region(from, to).matches(),
                                    ours.hitEnd(),
                                    ours.lookingAt(),
                                    ours.region(from, to).find(),
                                    ours.hitEnd()),
                            text + " from " + from + " to " + to);
                }
            }
        }
    }
}
