package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.searcher.posix.EveryParse;
import dev.regop.runtime.searcher.posix.Piece;
import dev.regop.runtime.searcher.posix.Splits;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Replaces the groups of a match by those of POSIX's rule, on the same span. */
final class LongestPieces implements Finish {
    private final Tree tree;

    // Threads may race to make this; each gets a whole one, since its fields are final.
    private @Nullable Piece root;

    LongestPieces(Tree tree) {
        this.tree = tree;
    }

    @Override
    public long apply(Mode mode, Subject subject, long match, int[] groups, Workspace workspace) {
        int start = Match.start(match);
        Arrays.fill(groups, 0, 2 * tree.groupCount(), -1);
        workspace.begin(start, 0);
        if (root().hasReference()) {
            new EveryParse(subject, workspace).resolve(root(), start, Match.end(match), groups);
        } else {
            new Splits(tree, subject, groups, workspace).resolve(root(), start, Match.end(match));
        }
        return match;
    }

    @Override
    public Finish forUtf8() {
        return new LongestPieces(tree.forUtf8());
    }

    private Piece root() {
        Piece made = root;
        if (made == null) {
            made = DeepTrees.walk(tree, () -> new Piece(tree.root(), tree.encoding()));
            root = made;
        }
        return made;
    }

    @Override
    public String describe() {
        return "give each piece of the match its longest text, by "
                + (root().hasReference() ? "trying every parse" : "linear passes over the match");
    }
}
