package dev.regop.agent.jdk;

import org.jspecify.annotations.Nullable;

/** Runs the searches of one pattern. */
public abstract class RegopRoute {
    /** Does to the matcher what the JDK's engine would, or has the entry run that. */
    public abstract boolean search(RegopEntry entry, Matcher matcher, int start, CharSequence text);

    /** The result of {@code replaceAll}, or null to have the matcher search for each match. */
    public abstract @Nullable String replaceAll(Matcher matcher, String text, String replacement);

    /** The same for {@code split}. */
    public abstract String @Nullable [] split(Pattern pattern, String text, int limit);
}
