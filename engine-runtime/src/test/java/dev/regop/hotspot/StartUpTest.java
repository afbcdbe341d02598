package dev.regop.hotspot;

import static dev.regop.hotspot.FirstSearches.COMPILE;
import static dev.regop.hotspot.FirstSearches.END;
import static dev.regop.hotspot.FirstSearches.FIRST;
import static dev.regop.hotspot.FirstSearches.SECOND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.jit.Jit;
import dev.regop.runtime.Events;
import dev.regop.runtime.plan.Planner;
import dev.regop.runtime.searcher.dfa.Dfa;
import dev.regop.runtime.searcher.interpret.Tracer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;

/** A first use costs what the JVM has to load and link for it. */
class StartUpTest {
    private static List<String> log;

    @BeforeAll
    static void runFirstSearches() throws IOException, InterruptedException {
        // Without a compiler, the main thread alone loads classes and writes to the log.
        log = Fork.run(
                List.of(
                        "-Xint",
                        "-Xlog:class+load:stdout:none",
                        "-Djava.lang.invoke.MethodHandle.TRACE_METHOD_LINKAGE=true"),
                FirstSearches.class);
    }

    /** Lambdas, method references, joined strings, and a record's own methods all link a call site. */
    @Test
    void noCallSiteIsLinked() {
        assertEquals(List.of(), linked(between(COMPILE, END)));
        assertEquals(1, linked(log.subList(log.indexOf(END), log.size())).size(), "The log lacks the control");
    }

    @Test
    void fewClassesAreLoaded() {
        assertLoadsAtMost(40, COMPILE, FIRST);
        assertLoadsAtMost(38, FIRST, SECOND);
        assertLoadsAtMost(0, SECOND, END);
    }

    @Test
    void theTracerAndTheLaterEnginesAreNotLoaded() {
        List<String> loaded = loaded(log);
        for (Class<?> type :
                List.of(Planner.class, Events.class, Tracer.class, Jit.class, ClassWriter.class, Dfa.class)) {
            assertEquals(
                    List.of(),
                    loaded.stream()
                            .filter(name -> name.startsWith(type.getName()))
                            .toList());
        }
    }

    private static void assertLoadsAtMost(int most, String stage, String next) {
        List<String> own = loaded(between(stage, next)).stream()
                .filter(name -> name.startsWith("dev.regop."))
                .toList();
        assertTrue(own.size() <= most, stage + " loads " + own.size() + " classes: " + own);
        assertTrue(stage.equals(SECOND) || !own.isEmpty(), "The log shows no classes");
    }

    private static List<String> between(String stage, String next) {
        return log.subList(log.indexOf(stage), log.indexOf(next));
    }

    private static List<String> linked(List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith("linkCallSite dev.regop."))
                .toList();
    }

    private static List<String> loaded(List<String> lines) {
        return lines.stream()
                .filter(line -> line.contains(" source: "))
                .map(line -> line.substring(0, line.indexOf(" source: ")).strip())
                .toList();
    }
}
