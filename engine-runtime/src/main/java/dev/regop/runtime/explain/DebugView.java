package dev.regop.runtime.explain;

import dev.regop.ir.Mode;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.SourceMap;
import dev.regop.ir.study.Study;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.jit.Jit;
import dev.regop.jit.code.Listing;
import dev.regop.parser.descent.ParseLog;
import dev.regop.runtime.Engine;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.Options;
import dev.regop.runtime.plan.Plan;
import dev.regop.runtime.plan.Planner;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.plan.Traffic;
import dev.regop.runtime.searcher.Searchers;
import dev.regop.runtime.searcher.interpret.Tracer;
import dev.regop.search.Declined;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.function.Consumer;

/** Shows the stages of {@code find()} on a string. It runs each stage again, so a pattern keeps nothing for it. */
public record DebugView(Engine engine, String pattern) {
    /** The descent of {@code parser}, which parses the pattern again. */
    public String parse(Consumer<ParseLog> parser) {
        return DeepTrees.walk(engine.tree(), () -> {
            ParseLog log = new ParseLog(pattern);
            parser.accept(log);
            return "Parse:\n" + log;
        });
    }

    public String overview() {
        return DeepTrees.walk(engine.tree(), this::programs) + Explanation.factsAndPlan(engine);
    }

    private String programs() {
        Study cold = planned(Options.Promotion.NEVER).main().study();
        String programs =
                "Program as parsed:\n" + list(cold.rewritten(cold.tree().root()), Program.Form.PLAIN)
                        + "Program after the rewrites:\n" + list(cold, Program.Form.THREADED);
        String hot = list(planned(Options.Promotion.AT_FIRST_USE).main().study(), Program.Form.THREADED);
        return programs.endsWith(hot) ? programs : programs + "Program after the rewrites for generated code:\n" + hot;
    }

    private String list(Study study, Program.Form form) {
        return SourceMap.list(Program.of(study, form), pattern);
    }

    /** The plan that a tier would start with. */
    private Decision planned(Options.Promotion promotion) {
        Options options = new Options(
                promotion, engine.options().limits(), engine.options().disabled(), false);
        Request request = new Request(pattern, engine.tree(), options, Mode.FIND, Input.of(""), false, false);
        return DeepTrees.walk(engine.tree(), () -> Planner.plan(request, Traffic.none(Input.narrowest(""))));
    }

    /** Appends the trace to {@code out}, where it stays if the search passes a limit. */
    public void trace(CharSequence text, int groupCount, int maxLines, StringBuilder out) {
        Decision cold = planned(Options.Promotion.NEVER);
        Tracer tracer = new Tracer(cold.main().study(), Subject.of(text), maxLines, out.append("Trace:\n"));
        int[] groups = new int[2 * engine.tree().groupCount()];
        Workspace workspace = Workspace.borrow(engine.options().limits());
        try {
            tracer.record(() -> {
                long match = tracer.search(cold.main().starts(), groups, workspace);
                if (match == Match.NONE) {
                    tracer.write("no match");
                    return;
                }
                if (cold.plan() instanceof Plan.Refinement) {
                    tracer.writePart("found", Match.start(match), Match.end(match));
                    writeRefinements(cold.plan(), tracer);
                    match = engine.searchInFull(Mode.FIND, Subject.of(text), 0, groups, workspace);
                }
                tracer.writePart("match", Match.start(match), Match.end(match));
                for (int group = 1; group <= groupCount; group++) {
                    tracer.writePart("group " + group, groups[2 * group - 2], groups[2 * group - 1]);
                }
            });
        } finally {
            workspace.release();
        }
    }

    private static void writeRefinements(Plan plan, Tracer tracer) {
        if (plan instanceof Plan.Refinement refinement) {
            writeRefinements(refinement.first(), tracer);
            tracer.write("then: " + refinement.step());
        }
    }

    public String bytecode() {
        return "Bytecode:\n" + DeepTrees.walk(engine.tree(), this::listing);
    }

    private String listing() {
        Decision hot = planned(Options.Promotion.AT_FIRST_USE);
        if (!(hot.main() instanceof Plan.Generated code)) {
            return "  " + String.join("; ", hot.reasons()) + "\n";
        }
        Listing listing = new Listing(pattern);
        try {
            Jit.compile(Searchers.job(code, engine.options()), listing);
            return listing.toString();
        } catch (Declined declined) {
            return "  no code because " + declined.getMessage() + "\n";
        }
    }
}
