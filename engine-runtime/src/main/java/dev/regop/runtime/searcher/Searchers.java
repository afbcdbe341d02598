package dev.regop.runtime.searcher;

import dev.regop.ir.fused.FusedProgram;
import dev.regop.ir.fused.Fuser;
import dev.regop.ir.study.Study;
import dev.regop.jit.Jit;
import dev.regop.jit.Job;
import dev.regop.jit.Metering;
import dev.regop.runtime.plan.Options;
import dev.regop.runtime.plan.Plan;
import dev.regop.runtime.searcher.dfa.Dfa;
import dev.regop.runtime.searcher.fused.FusedSearch;
import dev.regop.runtime.searcher.interpret.InterpretedSearch;
import dev.regop.runtime.searcher.posix.PosixGroups;
import dev.regop.runtime.searcher.posix.PosixRule;
import dev.regop.search.Declined;
import dev.regop.search.ScanningPrefilter;
import dev.regop.search.Searcher;
import dev.regop.search.StartSearch;
import dev.regop.search.scratch.GaveUp;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a plan into a searcher. It chooses nothing. */
public final class Searchers {
    private final Options options;
    private final Consumer<GaveUp> listener;

    /** Generating code is the one step that is too costly to take twice. The others put off their work until they run. */
    private @Nullable Plan generatedFor;

    private @Nullable Searcher generated;

    /** {@code listener} is told whenever one engine of a plan takes over from another. */
    public Searchers(Options options, Consumer<GaveUp> listener) {
        this.options = options;
        this.listener = listener;
    }

    /** For a plan that generates nothing, and whose hand-overs are of no interest. */
    public static Searcher interpreting(Plan plan, Options options) {
        try {
            return new Searchers(options, gaveUp -> {}).build(plan);
        } catch (Declined impossible) {
            throw new IllegalStateException("The interpreter declines nothing", impossible);
        }
    }

    public Searcher build(Plan plan) throws Declined {
        if (plan instanceof Plan.Interpreter it) {
            return new InterpretedSearch(it.study(), it.form(), it.starts(), it.stepsPerUnit(), it.goal());
        }
        if (plan instanceof Plan.Fused it) {
            return fuse(it);
        }
        if (plan instanceof Plan.Generated it) {
            return generate(it);
        }
        if (plan instanceof Plan.LazyDfa it) {
            return new Dfa(it.study(), it.starts(), it.input(), it.goal(), options.disabled());
        }
        if (plan instanceof Plan.OrElse it) {
            return new OrElse(build(it.first()), build(it.second()), listener);
        }
        if (plan instanceof Plan.SpanThenGroups it) {
            return new SpanThenGroups(build(it.span()), build(it.groups()));
        }
        if (plan instanceof Plan.Longest it) {
            return new Longest(build(it.first()), build(it.end()), it.groups() == null ? null : build(it.groups()));
        }
        if (plan instanceof Plan.PosixGroups it) {
            return new PosixGroups(build(it.first()), PosixRule.of(it.tree()), it.putsOff());
        }
        Plan.KeptStart it = (Plan.KeptStart) plan;
        return new KeptStart(build(it.first()), it.hiddenGroup());
    }

    private Searcher fuse(Plan.Fused plan) throws Declined {
        Study study = plan.study();
        StartSearch starts = plan.starts();
        FusedProgram program = Fuser.fuse(study.tree(), study.root(), false, plan.inRegions(), starts.bumpsAlong());
        if (program == null) {
            throw new Declined("it has a piece that cannot be fused");
        }
        boolean scans = starts.range() != StartSearch.Range.FIRST_ONLY;
        return new FusedSearch(
                program,
                starts,
                scans,
                plan.stepsPerUnit(),
                plan.tellsEnd(),
                options.limits().any());
    }

    @SuppressWarnings("ReferenceEquality")
    private Searcher generate(Plan.Generated plan) throws Declined {
        if (generated == null || plan != generatedFor) {
            generated = Jit.compile(job(plan, specialised(plan.starts()), options), null);
            generatedFor = plan;
        }
        return generated;
    }

    private static StartSearch specialised(StartSearch starts) {
        return starts.filter() instanceof ScanningPrefilter filter
                ? starts.withFilter(filter.with(filter.scanner().specialised()))
                : starts;
    }

    public static Job job(Plan.Generated plan, Options options) {
        return job(plan, plan.starts(), options);
    }

    private static Job job(Plan.Generated plan, StartSearch starts, Options options) {
        Metering metering = new Metering(options.limits(), plan.stepsPerUnit());
        return new Job(plan.study(), starts, plan.input(), plan.inRegions(), metering);
    }
}
