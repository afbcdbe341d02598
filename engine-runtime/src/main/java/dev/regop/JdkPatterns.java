package dev.regop;

import dev.regop.ir.tree.Tree;
import dev.regop.parser.JdkMisreadings;
import dev.regop.search.scratch.SearchLimits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.regex.PatternSyntaxException;

/** Converts to and from the JDK's patterns. It makes them and reads their text, but never runs one. */
final class JdkPatterns {
    /** In a serial stream, an empty string is a tag and a length of two bytes. */
    private static final int EMPTY_STRING_BYTES = 3;

    private JdkPatterns() {}

    static Pattern fromJdk(java.util.regex.Pattern pattern) {
        return Pattern.compile(pattern.pattern(), givenFlags(pattern));
    }

    static java.util.regex.Pattern toJdk(String regex, int givenFlags, Settings settings) {
        checkOptions(settings);
        Tree tree = settings.parse(regex, givenFlags, null);
        String misread = JdkMisreadings.firstIn(regex, tree.root());
        if (misread != null) {
            throw refusal(misread);
        }
        try {
            return java.util.regex.Pattern.compile(regex, givenFlags);
        } catch (PatternSyntaxException e) {
            throw new UnsupportedOperationException("java.util.regex refuses this pattern: " + e.getDescription(), e);
        }
    }

    /** The tier changes no answer and no guarantee, and {@link JdkMisreadings} judges the rule for {@code \b}. */
    private static void checkOptions(Settings settings) {
        Duration timeout = settings.timeout();
        Long stepLimit = settings.stepLimit();
        if (settings.syntax() != Syntax.JAVA) {
            throw refusal("the option syntax(" + settings.syntax() + ")");
        } else if (settings.requireLinear()) {
            throw refusal("the option requireLinear(true)");
        } else if (timeout != null && Settings.nanos(timeout) != SearchLimits.NONE) {
            throw refusal("the option timeout(" + timeout + ")");
        } else if (stepLimit != null && stepLimit != Long.MAX_VALUE) {
            throw refusal("the option stepLimit(" + stepLimit + ")");
        } else if (Boolean.TRUE.equals(settings.interruptible())) {
            throw refusal("the option interruptible(true)");
        }
    }

    /**
     * The flags that a pattern was compiled with. {@code flags()} has those in force at its end, so it is the same for
     * {@code a(?i)b} with and without CASE_INSENSITIVE. Only the serial form tells them apart: it ends in the fields
     * {@code flags} and {@code pattern}, after a header that is the same for every pattern.
     */
    private static int givenFlags(java.util.regex.Pattern pattern) {
        int group = pattern.pattern().indexOf('(');
        if (group < 0 || pattern.pattern().indexOf('?', group) < 0) {
            return pattern.flags();
        }
        int header = serialised(java.util.regex.Pattern.compile("")).length - EMPTY_STRING_BYTES - Integer.BYTES;
        return ByteBuffer.wrap(serialised(pattern)).getInt(header);
    }

    private static byte[] serialised(java.util.regex.Pattern pattern) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(pattern);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static UnsupportedOperationException refusal(String what) {
        return new UnsupportedOperationException("java.util.regex cannot express " + what);
    }
}
