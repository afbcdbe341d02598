package dev.regop.agent.report;

import dev.regop.ir.text.Printable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The agent's lines on standard error. It avoids {@code System.err}, which may lead into a logger that is searching now. */
public final class Console {
    private static final int LONGEST_PATTERN_SHOWN = 200;
    private static final FileOutputStream ERROR = new FileOutputStream(FileDescriptor.err);

    private static boolean hasSaidOff;

    private Console() {}

    public static void say(String message) {
        String line = "regop agent: " + message.replace('\n', ' ').replace('\r', ' ') + System.lineSeparator();
        try {
            ERROR.write(line.getBytes(StandardCharsets.UTF_8));
        } catch (IOException closed) {
            // There is nowhere left to say it.
        }
    }

    /** Many threads may meet the same failure. */
    public static synchronized void sayOff(String cause, @Nullable Ledger ledger) {
        if (!hasSaidOff) {
            hasSaidOff = true;
            say("off, and the JDK's engine stays in place: " + cause);
            if (ledger != null) {
                ledger.noteFailure(cause);
            }
        }
    }

    public static String shown(String regex) {
        try {
            return "/" + Printable.excerpt(regex, 0, regex.length(), LONGEST_PATTERN_SHOWN) + "/";
        } catch (LinkageError jarIsDamaged) {
            return "a pattern of " + regex.length() + " chars";
        }
    }
}
