package dev.regop.runtime;

/** What {@link Events} tells of. */
public enum Incident {
    PROMOTION("promotion"),
    GENERATION_FAILURE("failure to generate"),
    HAND_OVER("hand-over"),
    LIMIT("limit");

    final String label;

    Incident(String label) {
        this.label = label;
    }
}
