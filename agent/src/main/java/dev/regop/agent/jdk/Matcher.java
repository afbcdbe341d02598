package dev.regop.agent.jdk;

import org.jspecify.annotations.Nullable;

/** The members of the JDK's class that the bridge uses. */
@SuppressWarnings("NullAway.Init")
public final class Matcher {
    /** Not final here, or javac would copy a value into its users. */
    static int ENDANCHOR;

    Pattern parentPattern;
    int[] groups;
    int from;
    int to;
    CharSequence text;
    int acceptMode;
    int first;
    int last;
    int oldLast;
    int lastAppendPosition;
    int[] locals;

    @Nullable
    IntHashSet[] localsPos;

    boolean hitEnd;
    boolean requireEnd;
    int modCount;

    private Matcher() {}

    public native Matcher reset();

    public native boolean find();

    public native String replaceAll(String replacement);

    public native boolean hasTransparentBounds();

    public native boolean hasAnchoringBounds();

    public native Matcher useTransparentBounds(boolean transparent);

    public native Matcher useAnchoringBounds(boolean anchoring);
}
