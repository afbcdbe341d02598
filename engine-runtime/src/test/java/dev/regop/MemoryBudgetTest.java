package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.hotspot.Fork;
import dev.regop.search.scratch.MemoryBudget;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary cases that need much memory, each on four threads in a JVM with a small heap. */
class MemoryBudgetTest {
    private static final int THREADS = 4;
    private static final Queue<Pattern> KEPT = new ConcurrentLinkedQueue<>();

    @ParameterizedTest
    @CsvSource({"gaps, -Xmx32m", "caches, -Xmx64m", "memo, -Xmx64m", "memo, -Dregop.memory=512k", "unicode, -Xmx64m"})
    void searchesAnswerWithinTheBudget(String job, String flag) throws IOException, InterruptedException {
        assertEquals(List.of("done"), Fork.run(List.of("-XX:+UseSerialGC", flag), MemoryBudgetTest.class, job));
    }

    public static void main(String[] args) throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            Callable<Object> job = Executors.callable(() -> run(args[0]));
            for (Future<Object> result : pool.invokeAll(Collections.nCopies(THREADS, job))) {
                result.get();
            }
        } finally {
            pool.shutdown();
        }
        assertTrue(MemoryBudget.used() <= MemoryBudget.limit() / 2, MemoryBudget.used() + " bytes");
        if (args[0].equals("unicode")) {
            long before = liveBytes();
            run(args[0]);
            long each = (liveBytes() - before) / 50;
            assertTrue(each < 30_000, each + " bytes for each pattern");
        }
        System.out.println("done");
    }

    private static void run(String job) {
        Random random = new Random(1);
        String words = random.ints(150_000, 0, 6)
                .mapToObj(List.of("the ", "mad ", "zoo ", "a ", "keys ", "run! ")::get)
                .collect(Collectors.joining());
        switch (job) {
            case "gaps" -> {
                refuse(Pattern.compile("(?s)the(.{0,2000}?)\\s\\s"), words);
                refuse(Pattern.compile("(?s)the(?=.{0,5000}\\s\\s)"), words);
            }
            case "memo" -> refuse(Pattern.compile("(?=\\w)(?:\\S+ ){1,40}\\s"), words.substring(0, 200_000));
            case "caches" -> {
                for (int i = 0; i < 75; i++) {
                    Pattern pattern = Pattern.builder("(?:\\w+ ?){1,20}.*[a-m].{20}[!~]\\w{7}")
                            .compile();
                    KEPT.add(pattern);
                    refuse(pattern, words.substring(0, 1000));
                }
            }
            default -> {
                for (int i = 0; i < 50; i++) {
                    Pattern pattern = Pattern.builder("(?U)\\w+ id" + i + " \\p{Lu}\\p{Ll}+")
                            .tier(Tier.COMPILED)
                            .compile();
                    KEPT.add(pattern);
                    refuse(pattern, "\u0436 id" + i + " none");
                }
            }
        }
    }

    private static void refuse(Pattern pattern, String text) {
        assertFalse(pattern.matcher(text).find(), pattern::toString);
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
