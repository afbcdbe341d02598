package dev.regop;

import dev.regop.runtime.explain.DebugView;
import dev.regop.runtime.explain.Explanation;
import java.util.List;
import java.util.Optional;

/**
 * A view inside the engine, for people to read: {@code regop explain} prints it. The wording of every result may change.
 * Each method runs a stage again and changes no answer, and a pattern that is not inspected pays nothing for this.
 *
 * @see Pattern#inspect()
 */
public final class Inspection {
    private final Pattern pattern;
    private final DebugView view;

    Inspection(Pattern pattern) {
        this.pattern = pattern;
        this.view = new DebugView(pattern.engine(), pattern.pattern());
    }

    /** Lists the steps of the parser, each beside the pattern text that remains. */
    public String parse() {
        return view.parse(pattern::parseAgain);
    }

    /**
     * As {@link Pattern#explain()}, with the program before and after the rewrites, and beside each regop the part of the
     * pattern that it came from.
     */
    public String overview() {
        return view.overview();
    }

    /** Lists the steps of the plan by which {@code find()} on a string runs now, and the reasons for them. */
    public List<String> plan() {
        return List.copyOf(Explanation.steps(pattern.engine()));
    }

    /** Tells whether that plan has generated code. */
    public boolean generatesCode() {
        return pattern.engine().decision().generatesCode();
    }

    /** Says what rules out linear time, unless {@link Pattern#isLinear()}. */
    public Optional<String> whyNotLinear() {
        return Optional.ofNullable(pattern.engine().decision().whyNotLinear());
    }

    /**
     * Runs one {@code find()} in the interpreter, and lists what the start search decides, each step and each backtrack.
     *
     * @param maxLines the search stops after this many lines, or at a limit of the pattern, and a last line says so
     * @throws IllegalArgumentException unless {@code maxLines} is positive
     */
    public String trace(CharSequence input, int maxLines) {
        if (maxLines <= 0) {
            throw new IllegalArgumentException("The length of a trace must be positive, not " + maxLines);
        }
        StringBuilder trace = new StringBuilder();
        try {
            view.trace(input, pattern.groupCount(), maxLines, trace);
        } catch (MatchLimitException e) {
            trace.append("  stopped: ").append(e.getMessage()).append('\n');
        }
        return trace.toString();
    }

    /** Lists the class that is generated for {@code find()} on Latin-1 strings, or says why there is none. */
    public String bytecode() {
        return view.bytecode();
    }
}
