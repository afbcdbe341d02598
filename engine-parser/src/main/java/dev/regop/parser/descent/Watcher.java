package dev.regop.parser.descent;

/** Follows one parse, through a descent of its own. An ordinary parse has no watcher, and pays nothing for them. */
public interface Watcher {
    /** The descent for one reading. If a dialect reads the pattern twice, it asks twice, and the second one counts. */
    <G> Descent<G> descent(Cursor in, Dialect<G> dialect, Budget budget);
}
