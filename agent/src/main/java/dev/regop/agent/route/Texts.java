package dev.regop.agent.route;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** Finds the texts on which the JDK has bugs for some patterns: those with a surrogate, or with a capital sharp s. */
final class Texts {
    static final char CAPITAL_SHARP_S = 0x1E9E;

    private static final int SHORTEST_REMEMBERED = 1024;
    private static final VarHandle CODER = coder();
    private static final byte LATIN_1 = 0;

    /** A lexer may make a matcher of one long text for each token. */
    private static final @Nullable Verdict[] RECENT = new Verdict[16];

    private static final class Verdict extends WeakReference<String> {
        final boolean isPlain;

        Verdict(String text, boolean isPlain) {
            super(text);
            this.isPlain = isPlain;
        }
    }

    private Texts() {}

    private static VarHandle coder() {
        try {
            return MethodHandles.privateLookupIn(String.class, MethodHandles.lookup())
                    .findVarHandle(String.class, "coder", byte.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a String has no coder", e);
        }
    }

    static boolean isLatin1(String text) {
        return (byte) CODER.get(text) == LATIN_1;
    }

    @SuppressWarnings("ReferenceEquality")
    static boolean isPlain(String text) {
        if (text.length() < SHORTEST_REMEMBERED) {
            return scan(text);
        }
        int place = System.identityHashCode(text) & (RECENT.length - 1);
        Verdict verdict = RECENT[place];
        if (verdict == null || !verdict.refersTo(text)) {
            verdict = new Verdict(text, scan(text));
            RECENT[place] = verdict;
        }
        return verdict.isPlain;
    }

    private static boolean scan(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= CAPITAL_SHARP_S && (c == CAPITAL_SHARP_S || Character.isSurrogate(c))) {
                return false;
            }
        }
        return true;
    }
}
