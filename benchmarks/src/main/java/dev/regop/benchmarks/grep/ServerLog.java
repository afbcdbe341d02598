package dev.regop.benchmarks.grep;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;

/** Generates the log of a web service: requests, work in the background, and now and then a failure. It is seeded. */
public final class ServerLog {
    private static final List<String> METHODS = List.of("GET", "GET", "GET", "GET", "POST", "PUT", "DELETE");
    private static final List<String> THINGS = List.of("orders", "users", "carts", "invoices", "products", "sessions");
    private static final List<String> NAMES = List.of("amara", "bo.lind", "chen", "dmitri", "elif.kaya", "farid");
    private static final List<String> AGENTS = List.of(
            "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0",
            "Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X) Mobile/15E148",
            "okhttp/4.12.0",
            "curl/8.5.0");
    private static final List<String> FAILURES = List.of(
            "java.net.ConnectException: Connection refused",
            "java.net.SocketTimeoutException: Read timed out",
            "java.lang.IllegalStateException: Pool has been shut down",
            "java.io.IOException: Broken pipe");

    private final Random random = new Random(1);
    private Instant now = Instant.parse("2024-03-01T00:00:00Z");

    private ServerLog() {}

    /** Writes whole lines until there are at least that many bytes. */
    public static void write(Path file, long bytes) throws IOException {
        ServerLog log = new ServerLog();
        try (Writer out = Files.newBufferedWriter(file)) {
            for (long written = 0; written < bytes; ) {
                String line = log.line();
                out.write(line);
                written += line.length();
            }
        }
    }

    private String line() {
        now = now.plusMillis(random.nextInt(20));
        return now + " " + event() + "\n";
    }

    private String event() {
        int kind = random.nextInt(1000);
        String thread = " [worker-" + random.nextInt(32) + "] ";
        if (kind < 500) {
            return "INFO " + thread + request();
        }
        if (kind < 750) {
            return "DEBUG" + thread + "shop.db.Repository: loaded " + random.nextInt(500) + " rows from " + pick(THINGS)
                    + " in " + random.nextInt(90) + " ms, trace=" + Long.toHexString(random.nextLong());
        }
        if (kind < 950) {
            return "INFO " + thread + "shop.cache.Store: evicted key " + pick(THINGS) + ":" + random.nextInt(1_000_000)
                    + " after " + random.nextInt(3600) + " s, hit rate 0." + random.nextInt(100);
        }
        if (kind < 980) {
            return "INFO " + thread + "shop.mail.Outbox: sent a receipt to " + pick(NAMES) + "@mail.example";
        }
        String failure = random.nextInt(200) == 0 ? "java.lang.OutOfMemoryError: Java heap space" : pick(FAILURES);
        return "ERROR" + thread + "shop.jobs.Runner: job " + random.nextInt(100_000) + " failed: " + failure;
    }

    private String request() {
        int status = random.nextInt(100) == 0 ? 500 + random.nextInt(4) : random.nextInt(10) == 0 ? 404 : 200;
        return "shop.http.Access: 10." + random.nextInt(256) + "." + random.nextInt(256) + "." + random.nextInt(256)
                + " \"" + pick(METHODS) + " /api/" + pick(THINGS) + "/" + random.nextInt(1_000_000) + " HTTP/1.1\" "
                + status + " " + random.nextInt(50_000) + " \"" + pick(AGENTS) + "\"";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
