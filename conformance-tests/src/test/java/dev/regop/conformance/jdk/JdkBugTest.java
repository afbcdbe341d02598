package dev.regop.conformance.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The signs of the JDK's bugs must not excuse other differences. */
class JdkBugTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " on ", textBlock = """
            (?=(a))a                    on a
            (?:(a)|b)*\\1               on aa
            b|(?<=a+b+)c                on b
            (?<=a+)b                    on ab
            (?<=a)b                     on \uD83D\uDE00-ab
            (?<=\uD83D\uDE00)b          on \uD83D\uDE00b
            \\b                         on e\u0301
            (?iu)k                      on \u1E9EK
            [a-c&&[b]x]                 on b
            \\X                         on a
            a|\\b{g}                    on a
            """)
    void aMissedMatchIsNotExcusedByAConstructAlone(String regex, String subject) {
        assertEquals(Optional.empty(), explain(regex, subject, null));
    }

    @Test
    void aLeakExcusesOnlyWhatAnotherPathCapturedWhereTheJdkLeaks() {
        Groups match = Groups.unset(1).with(0, 0, 1);
        assertEquals(Optional.of(JdkBug.LEAK_FROM_ATOMIC), explain("(?>(a))x|a", "ab", match.with(1, 0, 1)));
        assertEquals(Optional.empty(), explain("(?>(a))x|a", "ab", match.with(1, 0, 2)));
        assertEquals(Optional.empty(), explain("(a)x|a", "ab", match.with(1, 0, 1)));
    }

    private static Optional<JdkBug> explain(String text, String subject, Groups supposedJdkMatch) {
        Regex regex = new Regex(text);
        Case tried = new Case(regex, Input.whole(subject, Mode.FIND));
        return JdkBug.explaining(new Evidence(tried, regex.parse(), 0, 0, supposedJdkMatch));
    }
}
