package dev.regop.agent.report;

import dev.regop.agent.options.AgentOptions;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes the ledger as JSON: at the start, now and then, and at exit. A reader sees only whole reports. */
public final class ReportFile {
    private static final int FORMAT = 1;
    private static final long MILLIS_BETWEEN_WRITES = 10_000;

    private final Path file;
    private final String options;
    private final Ledger ledger;
    private final long began = System.nanoTime();
    private boolean hasFailed;
    private boolean hasEnded;

    ReportFile(Path file, String options, Ledger ledger) {
        this.file = file.toAbsolutePath();
        this.options = options;
        this.ledger = ledger;
    }

    /** Starts writing. A file that cannot be written is a bad option. */
    public static Ledger keep(Path file, String options) {
        ReportFile report = new ReportFile(file, options, new Ledger());
        try {
            report.write(!Files.exists(file)); // This may be the very process that has been started to read it.
        } catch (NoSuchFileException e) {
            throw AgentOptions.bad("report=" + file, "its folder does not exist");
        } catch (IOException e) {
            throw AgentOptions.bad("report=" + file, "the file cannot be written: " + e);
        }
        Thread writer = new Thread(null, report.new Writing(false), "regop agent report", 0, false);
        writer.setDaemon(true);
        writer.start();
        Runtime.getRuntime().addShutdownHook(new Thread(report.new Writing(true), "regop agent last report"));
        return report.ledger;
    }

    private final class Writing implements Runnable {
        private final boolean isLast;

        Writing(boolean isLast) {
            this.isLast = isLast;
        }

        @Override
        public void run() {
            do {
                try {
                    Thread.sleep(isLast ? 0 : MILLIS_BETWEEN_WRITES);
                } catch (InterruptedException ignored) {
                    // Some containers interrupt every thread that they did not start.
                }
            } while (update(isLast));
        }
    }

    /** Tells whether there are more to come. A full disk is told of once, until a write has worked again. */
    private synchronized boolean update(boolean isLast) {
        try {
            if (!hasEnded) {
                write(true);
                hasFailed = false;
            }
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
            if (!hasFailed) {
                Console.say("the report " + file + " cannot be written: " + e);
            }
            hasFailed = true;
        }
        hasEnded |= isLast;
        return !hasEnded;
    }

    /** Unless it {@code replaces} the file, this only shows that it could. */
    private void write(boolean replaces) throws IOException {
        // The rename would put a file in the place of a link, such as /dev/stdout.
        boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
        if (exists && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(Files.isSymbolicLink(file) ? "it is a symbolic link" : "it is not a regular file");
        }
        // Several processes may have been given one name.
        Path draft = file.resolveSibling("." + file.getFileName() + "." + Long.toHexString(began) + ".tmp");
        try {
            try (Writer out = Files.newBufferedWriter(draft)) {
                if (exists && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                writeTo(out);
            }
            if (replaces) {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void writeTo(Writer out) throws IOException {
        out.write(
                "{\"format\":" + FORMAT + ",\"jdk\":" + quote(Runtime.version().toString()));
        out.write(",\"options\":" + quote(options));
        out.write(",\"uptimeMillis\":" + (System.nanoTime() - began) / 1_000_000);
        out.write(",\"failure\":" + quote(ledger.failure()) + ",\"dropped\":" + ledger.dropped() + ",\"patterns\":[");
        String separator = "\n";
        for (Account account : ledger.heaviestFirst()) {
            String reason = account.whyOnJdk;
            out.write(separator + "{\"pattern\":" + quote(account.key.start()) + ",\"length\":" + account.key.length());
            out.write(",\"flags\":" + account.key.flags() + ",\"compiledAt\":" + quote(account.compiledAt));
            out.write(",\"engine\":" + quote(reason == null ? "regop" : "jdk") + ",\"reason\":" + quote(reason));
            for (Count count : Count.values()) {
                out.write(",\"" + count.key + "\":" + account.get(count));
            }
            out.write("}");
            separator = ",\n";
        }
        out.write("\n]}\n");
    }

    /** A pattern may hold half a pair, which UTF-8 cannot. */
    private static String quote(@Nullable String text) {
        if (text == null) {
            return "null";
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || Character.isSurrogate(c)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
