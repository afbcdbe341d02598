package dev.regop.runtime.searcher.posix;

import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.Arrays;

/**
 * Replaces the groups of another searcher's match by those of POSIX's rule, on the same span.
 *
 * @param putsOff whether it only marks them as {@link Match#PENDING}, since most callers never read them
 */
public record PosixGroups(Searcher span, PosixRule rule, boolean putsOff) implements Searcher {
    @Override
    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        long match = span.search(subject, start, groups, workspace);
        if (match != Match.NONE && putsOff) {
            Arrays.fill(groups, 0, 2 * rule.tree().groupCount(), Match.PENDING);
        } else if (match != Match.NONE) {
            rule.resolve(subject, match, groups, workspace);
        }
        return match;
    }

    @Override
    public void prepare() {
        span.prepare();
    }
}
