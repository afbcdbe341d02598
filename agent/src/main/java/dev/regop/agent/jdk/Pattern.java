package dev.regop.agent.jdk;

/** The members of the JDK's class that the bridge uses. */
@SuppressWarnings("NullAway.Init")
public final class Pattern {
    Node root;
    Node matchRoot;
    int localTCNCount;

    private Pattern() {}

    public native Matcher matcher(CharSequence text);

    public native String[] split(CharSequence text, int limit);

    static class Node {
        native boolean match(Matcher matcher, int start, CharSequence text);
    }
}
