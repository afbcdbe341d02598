package dev.regop.runtime.searcher.posix;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.MemoBudget;
import dev.regop.search.scratch.Workspace;
import java.util.Arrays;

/** Finds the groups of a match whose span is known, by POSIX's rule. */
public record PosixRule(Tree tree, boolean triesEveryParse, Piece root) {
    public static PosixRule of(Tree tree) {
        return new PosixRule(
                tree, Shapes.contains(tree.root(), Node.BackReference.class), new Piece(tree.root(), tree.encoding()));
    }

    public void resolve(Subject subject, long match, int[] groups, Workspace workspace) {
        int[] found = new int[2 * tree.groupCount()];
        Arrays.fill(found, -1);
        int start = Match.start(match);
        workspace.begin(start, 0);
        try (MemoBudget budget = new MemoBudget()) {
            if (triesEveryParse) {
                new EveryParse(subject, workspace, budget).resolve(root, start, Match.end(match), found);
            } else {
                new Splits(tree, subject, found, workspace, budget).resolve(root, start, Match.end(match));
            }
        }
        System.arraycopy(found, 0, groups, 0, found.length);
    }
}
