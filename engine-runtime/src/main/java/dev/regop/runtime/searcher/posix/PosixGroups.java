package dev.regop.runtime.searcher.posix;

import dev.regop.ir.tree.Tree;
import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.Arrays;

/** Replaces the groups of another searcher's match by those of POSIX's rule, on the same span. */
public record PosixGroups(Searcher span, Tree tree, boolean triesEveryParse, Piece root) implements Searcher {
    public PosixGroups(Searcher span, Tree tree, boolean triesEveryParse) {
        this(span, tree, triesEveryParse, new Piece(tree.root(), tree.encoding()));
    }

    @Override
    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        long match = span.search(subject, start, groups, workspace);
        if (match == Match.NONE) {
            return match;
        }
        Arrays.fill(groups, 0, 2 * tree.groupCount(), -1);
        workspace.begin(Match.start(match), 0);
        if (triesEveryParse) {
            new EveryParse(subject, workspace).resolve(root, Match.start(match), Match.end(match), groups);
        } else {
            new Splits(tree, subject, groups, workspace).resolve(root, Match.start(match), Match.end(match));
        }
        return match;
    }
}
