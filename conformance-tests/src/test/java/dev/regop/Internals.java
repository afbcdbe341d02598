package dev.regop;

import dev.regop.ir.Technique;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.Engine;
import dev.regop.search.scratch.Workspace;
import java.util.Set;

/** Opens to the tests what the API keeps package-private. */
public final class Internals {
    private Internals() {}

    public static Pattern.Builder without(Pattern.Builder builder, Set<Technique> techniques) {
        return builder.without(techniques);
    }

    public static Tree parse(String regex, int flags, Syntax syntax) {
        return Pattern.builder(regex).syntax(syntax).settings().parse(regex, flags, null);
    }

    public static Engine engine(Pattern pattern) {
        return pattern.engine();
    }

    public record Loop(long matches, long steps) {}

    /** The matches of a whole loop of {@code find()}, and the steps that it counts. */
    public static Loop countLoop(Matcher matcher) {
        Workspace workspace =
                Workspace.borrow(matcher.pattern().engine().options().limits());
        try {
            long matches = 0;
            while (matcher.findNext(workspace)) {
                matches++;
            }
            return new Loop(matches, workspace.steps());
        } finally {
            workspace.release();
        }
    }
}
