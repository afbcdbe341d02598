package dev.regop.jit;

import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Tree;
import dev.regop.search.StartSearch;
import org.jspecify.annotations.Nullable;

/**
 * What to generate code for.
 *
 * @param tree the pattern, for its groups and its rules
 * @param root its nodes, rewritten for its kind of search
 * @param leadingRun the loop of {@code root} that a failed attempt skips
 * @param inRegions whether the code must heed a region and its bounds. If not, it searches all of any text
 */
public record Job(
        Tree tree,
        Node root,
        StartSearch starts,
        @Nullable Repeat leadingRun,
        Input input,
        boolean inRegions,
        Meter meter) {}
