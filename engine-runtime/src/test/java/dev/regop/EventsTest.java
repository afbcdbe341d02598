package dev.regop;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.runtime.Events;
import dev.regop.runtime.Incident;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** What operators see, through Flight Recorder and through the logger. */
@Isolated
class EventsTest {
    private static final String SECRET = "hunter2";

    @Test
    void flightRecorderHasEachKindAndNoInput(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.start();
            causeIncidents();
            recording.dump(file);
        }
        List<String> events = RecordingFile.readAllEvents(file).stream()
                .filter(event -> event.getEventType().getName().startsWith("dev.regop."))
                .map(event -> event.getEventType().getName() + " " + event.getString("pattern") + " "
                        + event.getString("detail"))
                .toList();
        assertShows(
                events,
                "dev.regop.Promotion hot\\d generated code",
                "dev.regop.HandOver (?:a|aa)+[bc] a backtracker",
                "dev.regop.Limit (a*)*\\1[bc] The search passed its step limit of 1000",
                "dev.regop.GenerationFailure refused no room");
    }

    @Test
    void theLoggerHasEachKindAndNoInput() {
        List<String> lines = new CopyOnWriteArrayList<>();
        Logger logger = Logger.getLogger("dev.regop");
        Handler handler = new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord line) {
                lines.add(line.getMessage());
            }
        };
        logger.setLevel(Level.FINE);
        logger.addHandler(handler);
        try {
            causeIncidents();
        } finally {
            logger.removeHandler(handler);
            logger.setLevel(null);
        }
        assertShows(
                lines,
                "promotion for /hot",
                "hand-over for /(?:a|aa)",
                "limit for /(a*)*",
                "failure to generate for /refused/");
    }

    private static void causeIncidents() {
        Warming.untilCode(Pattern.builder("hot\\d").compile(), SECRET + " hot1");
        String hostile = SECRET + "a".repeat(100) + "-";
        assertFalse(Pattern.builder("(?:a|aa)+[bc]").compile().matcher(hostile).find());
        Matcher limited =
                Pattern.builder("(a*)*\\1[bc]").stepLimit(1000).compile().matcher(hostile);
        assertThrows(MatchLimitException.class, limited::find);
        Events.report(Incident.GENERATION_FAILURE, "refused", "no room", true);
        Warming.awaitPlans();
    }

    private static void assertShows(List<String> shown, String... starts) {
        for (String start : starts) {
            assertTrue(shown.stream().anyMatch(line -> line.startsWith(start)), () -> start + " in " + shown);
        }
        assertFalse(shown.toString().contains(SECRET));
    }
}
