package dev.regop.agent.route;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which shapes stay on the JDK's engine. The differential run shows that the rule is enough, and this that it is not too much. */
class CounterpartTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?!(a))|a",
                "(?>(a))x|a",
                "(?:(a)b)*ab",
                "(?:(a))*?b",
                "(?:(a)+b)+",
                "(a)*+b|a",
                "(?=(a))\\1",
                "(a?)*\\1",
                "(?<=a+b+)c",
                "a\\b{g}"
            })
    void aShapeThatCanMeetABugStays(String regex) {
        assertNotNull(new Counterpart(regex, 0, 0).whyNever);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(\\d+\\.){3}(\\d+)",
                "(?>(a+))x",
                "(a)*b",
                "(?:(a)b)?c",
                "(?<=^|\\s)(\\w+)",
                "\\b(\\w+) \\1\\b",
                "(?>a|b)++(c)"
            })
    void anEverydayShapeMoves(String regex) {
        assertNull(new Counterpart(regex, 0, 0).whyNever);
    }
}
