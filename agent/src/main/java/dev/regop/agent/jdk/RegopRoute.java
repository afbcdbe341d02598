package dev.regop.agent.jdk;

/** Runs the searches of one pattern. */
public abstract class RegopRoute {
    /** Does to the matcher what the JDK's engine would, or has the entry run that. */
    public abstract boolean search(RegopEntry entry, Matcher matcher, int start, CharSequence text);
}
