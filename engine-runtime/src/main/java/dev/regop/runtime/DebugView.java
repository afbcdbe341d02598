package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.SourceMap;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.jit.code.Listing;
import dev.regop.parser.descent.ParseLog;
import dev.regop.runtime.searcher.interpret.Tracer;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.function.Consumer;

/** Shows the stages of {@code find()} on a string. It runs each stage again, so a pattern keeps nothing for it. */
public final class DebugView {
    private final Engine engine;
    private final String pattern;
    private final ColdPlan cold;
    private final Tree tree;

    public DebugView(Engine engine, String pattern) {
        this.engine = engine;
        this.pattern = pattern;
        cold = engine.tiers(Mode.FIND).cold();
        tree = cold.tree();
    }

    /** The descent of {@code parser}, which parses the pattern again. */
    public String parse(Consumer<ParseLog> parser) {
        return DeepTrees.walk(tree, () -> {
            ParseLog log = new ParseLog(pattern);
            parser.accept(log);
            return "Parse:\n" + log;
        });
    }

    public String overview() {
        return DeepTrees.walk(tree, this::programs)
                + Explanation.factsAndPlan(engine.tiers(Mode.FIND), engine.finishes(), engine.whyNotLinear());
    }

    private String programs() {
        String programs = "Program as parsed:\n" + list(tree.root(), Program.Form.PLAIN)
                + "Program after the rewrites:\n" + SourceMap.list(cold.program(), pattern);
        HotPlan hot = HotPlan.of(cold, traffic(), false, null);
        if (hot.searcher() == null) {
            return programs;
        }
        String deep = list(Rewrites.deep(cold.studied().root(), cold.options().disabled()), Program.Form.THREADED);
        return programs.endsWith(deep)
                ? programs
                : programs + "Program after the rewrites for generated code:\n" + deep;
    }

    private String list(Node root, Program.Form form) {
        return SourceMap.list(Studied.of(tree, root, Mode.FIND).program(form), pattern);
    }

    /** Appends the trace to {@code out}, where it stays if the search passes a limit. */
    public void trace(CharSequence text, int groupCount, int maxLines, StringBuilder out) {
        Subject subject = new Subject(text, 0, text.length(), 0, 0);
        Tracer tracer = new Tracer(cold.program(), subject, maxLines, out.append("Trace:\n"));
        Workspace workspace = Workspace.borrow(cold.options().limits());
        try {
            tracer.record(() -> search(tracer, subject, groupCount, workspace.begin(0, 0)));
        } finally {
            workspace.release();
        }
    }

    private void search(Tracer tracer, Subject subject, int groupCount, Workspace workspace) {
        int[] groups = new int[2 * tree.groupCount()];
        long match = tracer.search(cold.starts(), groups, workspace);
        if (match == Match.NONE) {
            tracer.write("no match");
            return;
        }
        for (Finish finish : engine.finishes()) {
            tracer.writePart("found", Match.start(match), Match.end(match));
            tracer.write("then: " + finish.describe());
            match = finish.apply(Mode.FIND, subject, match, groups, workspace);
        }
        tracer.writePart("match", Match.start(match), Match.end(match));
        for (int group = 1; group <= groupCount; group++) {
            tracer.writePart("group " + group, groups[2 * group - 2], groups[2 * group - 1]);
        }
    }

    public String bytecode() {
        Listing listing = new Listing(pattern);
        HotPlan hot = DeepTrees.walk(tree, () -> HotPlan.of(cold, traffic(), false, listing));
        return "Bytecode:\n" + (hot.searcher() == null ? "  none; the engine is the " + hot.engine() + "\n" : listing);
    }

    /** What a pattern that is compiled at its first use is fitted to. */
    private static Traffic traffic() {
        return new Traffic(Input.of(""), 0, 0, 0);
    }
}
