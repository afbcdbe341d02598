package dev.regop.agent.jdk;

/**
 * What the agent keeps with one matcher. A loaded class cannot be given a field, so this poses as one of the sets in
 * which the JDK's loops keep their positions.
 *
 * <p>The JDK's engine leaves traces of the way it went: the end flags, and after a failure the position of the next
 * search. Few programs look at them. So after a search on regop they are pending, and are worked out on demand.
 */
public abstract class RegopNotes extends IntHashSet implements Cloneable {
    boolean isPending;
    private boolean hasFailed;

    /** What the matcher's count of changes is until the next one. */
    private int changes;

    /** Gives the matcher the traces of its last search. */
    protected abstract void workOut(Matcher matcher);

    /** Called during a search that regop has answered. */
    public final void putOff(Matcher matcher, boolean found) {
        isPending = true;
        hasFailed = !found;
        changes = matcher.modCount + 1;
    }

    /** Whether the next search depends on where the last one left off. */
    public final boolean owesPosition(Matcher matcher) {
        return hasFailed && changes == matcher.modCount;
    }

    final void settle(Matcher matcher) {
        workOut(matcher);
        isPending = false;
    }

    /** The constructor of a set would make two tables. */
    public final RegopNotes copy() {
        try {
            return (RegopNotes) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** The matcher calls this at each search and reset. */
    @Override
    public final void clear() {}
}
