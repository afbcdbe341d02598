package dev.regop.conformance.jdk.bugs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of one atom, which can be put to the JDK by itself.
 *
 * @param directives the inline flags in force at it, such as {@code (?i)(?-x)}
 */
record Atom(String directives, String text, int flags) {
    Atom respelled(String other) {
        return new Atom(directives, other, flags);
    }

    Pattern compile() {
        return compileAfter("");
    }

    /** Whether the JDK steps over whole pairs in a pattern that has this atom. That depends on how it is written. */
    boolean makesJdkHeedPairs() {
        Matcher afterOneStep = compileAfter("(?!\\G)|(?!)").matcher("\uD83D\uDE00");
        return afterOneStep.find() && afterOneStep.start() == 2;
    }

    /** Whether the JDK reads both halves of a pair for this atom, and fails at the end if a region cuts it. */
    boolean makesJdkReadPairs() {
        Matcher cut = compile().matcher("\uD83D\uDE00").region(0, 1);
        return !cut.lookingAt() && cut.hitEnd();
    }

    private Pattern compileAfter(String prefix) {
        // The text has been respelled for CANON_EQ already, which the inline flag does not do again.
        String composing = (flags & Pattern.CANON_EQ) != 0 ? "(?c)" : "";
        return Pattern.compile(prefix + composing + directives + text, flags & ~Pattern.CANON_EQ);
    }
}
