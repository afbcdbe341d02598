package dev.regop.search;

/** The one way in which an engine refuses a plan, before any search. The message says why. */
public final class Declined extends Exception {
    private static final long serialVersionUID = 1L;

    public Declined(String reason) {
        super(reason, null, false, false);
    }
}
