package dev.regop.search.scratch;

import org.jspecify.annotations.Nullable;

/** Thrown by an engine that gives up a search, so that a safer one starts it again. It never reaches a user. */
public final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Workspace workspace;

    public GaveUp(@Nullable Workspace workspace) {
        super(null, null, false, false);
        this.workspace = workspace;
    }

    /** Holds the work and the time spent so far, which still count toward the limits. */
    public @Nullable Workspace workspace() {
        return workspace;
    }
}
