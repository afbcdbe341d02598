package dev.regop.runtime.plan;

import dev.regop.ir.Technique;
import dev.regop.ir.program.Program;
import dev.regop.ir.study.Study;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Goal;
import dev.regop.search.StartSearch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a search runs: engines, and the ways in which they are joined. It is a value, which can be printed, compared, and
 * turned into a searcher. One plan may stand in several places of another, and is then built once.
 */
public sealed interface Plan {
    /** The plan as a phrase. */
    String describe();

    /** The plan as a few lines. */
    default List<String> steps() {
        return List.of("engine: " + describe());
    }

    /** A plan with no other inside it. */
    sealed interface Leaf extends Plan {
        Study study();

        StartSearch starts();
    }

    /**
     * The backtracking interpreter, which runs every pattern. With the memo it is linear.
     *
     * @param stepsPerUnit the rate of work at which it gives up, or 0 for never
     */
    record Interpreter(Study study, Program.Form form, StartSearch starts, int stepsPerUnit, Goal goal)
            implements Leaf {
        @Override
        public String describe() {
            return "interpreter" + (form == Program.Form.MEMOISING ? " with its memo" : "");
        }
    }

    /**
     * A faster interpreter for all but the rarest nodes.
     *
     * @param tellsEnd whether the study is that of the tree as parsed, so that a search also tells {@code hitEnd()}
     */
    record Fused(Study study, StartSearch starts, boolean inRegions, int stepsPerUnit, boolean tellsEnd)
            implements Leaf {
        @Override
        public String describe() {
            return "fused interpreter" + (tellsEnd ? ", in the JDK's order" : "");
        }
    }

    /** A backtracker made of bytecode, for one kind of input, from a tree that some further {@code rewrites} changed. */
    record Generated(
            Study study, StartSearch starts, Input input, boolean inRegions, int stepsPerUnit, List<Technique> rewrites)
            implements Leaf {
        @Override
        public String describe() {
            return "generated code, for " + input;
        }
    }

    /** Finds a span and no groups, in one step for each character. It gives up if its states overflow its cache. */
    record LazyDfa(Study study, StartSearch starts, Input input, Goal goal) implements Leaf {
        @Override
        public String describe() {
            return "lazy DFA";
        }
    }

    /** If the first gives up, the second starts the search again. */
    record OrElse(Plan first, Plan second) implements Plan {
        @Override
        public String describe() {
            return first.describe() + ", or else " + second.describe();
        }

        @Override
        public List<String> steps() {
            return plus(first.steps(), "if that gives up: " + second.describe());
        }
    }

    /** One plan finds the span, and another the groups of the match that starts there. */
    record SpanThenGroups(Plan span, Plan groups) implements Plan {
        @Override
        public String describe() {
            return span.describe() + " (groups by " + groups.describe() + ")";
        }
    }

    /** A step from the first match, which every engine finds, toward the one that the pattern's rules report. */
    sealed interface Refinement extends Plan {
        Plan first();

        String step();

        @Override
        default String describe() {
            return first().describe() + "; then " + step();
        }

        @Override
        default List<String> steps() {
            return plus(first().steps(), "then: " + step());
        }
    }

    /**
     * The longest match begins where the first one does.
     *
     * @param end finds how far it reaches
     * @param groups finds the first way of matching up to {@code \G}, unless no groups are needed
     */
    record Longest(Plan first, Plan end, @Nullable Plan groups) implements Refinement {
        @Override
        public String step() {
            return "extend the match to the longest, by " + end.describe()
                    + (groups == null ? "" : "; if it grew, match again up to that end, by " + groups.describe());
        }
    }

    /** Replaces the groups of a match by those of POSIX's rule, on the same span. */
    record PosixGroups(Plan first, Tree tree, boolean triesEveryParse, boolean putsOff) implements Refinement {
        @Override
        public String step() {
            return "give each piece of the match its longest text, by "
                    + (triesEveryParse ? "trying every parse" : "linear passes over the match")
                    + (putsOff ? ", once a group is read" : "");
        }
    }

    /** The last {@code \K} that was passed has noted its position in a hidden group. */
    record KeptStart(Plan first, int hiddenGroup) implements Refinement {
        @Override
        public String step() {
            return "move the start to \\K";
        }
    }

    private static List<String> plus(List<String> steps, String last) {
        List<String> all = new ArrayList<>(steps);
        all.add(last);
        return all;
    }
}
