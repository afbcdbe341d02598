package dev.regop.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchdogTest {
    /** Left alone, each search would run for years. The time limit only keeps a failure from hanging the build. */
    @ParameterizedTest
    @Timeout(120)
    @ValueSource(strings = {"^(.*a){30}$", "^(?=(.*a){30}$)", "^((?!b).*a(?<=a)){30}$", "^(.*a){30}\\1$"})
    void keepsTheEarlierAnswersAndEndsASearchThatStalls(String regex) throws InterruptedException {
        List<String> lines = List.of("b", "a".repeat(100) + "!", "b");
        assertEquals(
                List.of(new Answer(List.of(), "")),
                Watchdog.answers(Pattern.compile(regex), lines, Duration.ofSeconds(1)));
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals(Watchdog.THREAD_NAME)) {
                thread.join();
            }
        }
    }
}
