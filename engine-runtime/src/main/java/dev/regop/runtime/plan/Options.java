package dev.regop.runtime.plan;

import dev.regop.ir.Technique;
import dev.regop.search.scratch.SearchLimits;
import java.util.Set;

/**
 * How a pattern is run.
 *
 * @param promotion when code is generated
 * @param limits when a search is stopped
 * @param disabled the techniques that a test has switched off
 * @param usesBackground whether a thread of regop's may make the plans that no search is waiting for
 */
public record Options(Promotion promotion, SearchLimits limits, Set<Technique> disabled, boolean usesBackground) {
    /** When code is generated. */
    public enum Promotion {
        WHEN_HOT,
        NEVER,
        AT_FIRST_USE
    }
}
