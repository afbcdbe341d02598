package dev.regop.jit;

import dev.regop.ir.study.Follow;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Code;
import dev.regop.jit.code.Local;
import dev.regop.jit.code.Value;
import dev.regop.search.DirectSearcher;
import dev.regop.search.Match;
import dev.regop.search.Prefilter;
import dev.regop.search.Scanner;
import dev.regop.search.ScanningPrefilter;
import dev.regop.search.StartSearch;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;
import java.lang.invoke.MethodType;
import java.util.BitSet;
import java.util.Collections;
import org.objectweb.asm.Label;

/**
 * Emits the method that a search enters, which tries the starts. If there is a filter, that method only finds the first
 * window and {@code scan} does the rest, so most inputs without a match cost very little.
 *
 * <pre>
 * next:    if (start > windowEnd) { window = filter.window(start); if (none) return NONE; }
 *          if (!startClass(text[start])) { start++; goto next; }
 *          pos = start; &lt;pattern&gt;; return match(start, pos);
 * failed:  start++; goto next;
 * </pre>
 */
final class ScanEmitter extends NodeEmitter {
    private static final Call SEARCH = Call.of(DirectSearcher.class, "searchRegion");
    private static final Call SEARCH_ALL = Call.of(DirectSearcher.class, "searchAll");
    private static final Call WINDOW = Call.of(Prefilter.class, "window");
    private static final Call FIND = Call.of(Scanner.class, "find");
    private static final Call WINDOW_BEFORE = Call.of(ScanningPrefilter.class, "windowBefore");
    private static final Call MATCH = Call.of(Match.class, "of");
    private static final Call FIRST = Call.of(Match.class, "start");
    private static final Call LAST = Call.of(Match.class, "end");
    private static final Call OPEN = Call.of(Metering.class, "open");
    private static final Call CLOSE = Call.of(Metering.class, "close");
    private static final Call MIN = Call.of(Math.class, "min", int.class, int.class);

    private final Emitter emitter;
    private final StartSearch starts;

    private ScanEmitter(Generation generation, Code code) {
        super(new Machine(generation, code));
        emitter = new Emitter(machine);
        starts = generation.job.starts();
    }

    /** The parameters of {@code search}, with the text as its own class, and one more. */
    static MethodType parameters(Generation generation, Class<?> result, Class<?> extra) {
        return MethodType.methodType(result, generation.textType)
                .appendParameterTypes(Collections.nCopies(generation.job.inRegions() ? 5 : 2, int.class))
                .appendParameterTypes(int[].class, Workspace.class, extra);
    }

    static void emit(Generation generation) {
        Call search = generation.job.inRegions() ? SEARCH : SEARCH_ALL;
        new ScanEmitter(generation, generation.target.override(search)).search();
    }

    private void search() {
        Label none = code.named("refused", code.later(() -> code.returnValue(long.class, Value.of(Match.NONE))));
        Local start = code.newInt("start", machine.origin);
        Local last = code.newInt("last", lastStart());
        code.jumpIf(start.above(last), none);
        if (starts.filter() != null) {
            openWindow(starts.filter(), start, last, none);
        }
        if (starts.gate() != null) {
            code.jumpIf(FIRST.with(window(starts.gate(), start)).below(0), none);
        }
        if (starts.range() != StartSearch.Range.FIRST_ONLY) {
            // With a scan inside it, Matcher.find would grow too large to be inlined, and each Matcher be allocated.
            code.forbidInlining();
        }
        if (starts.filter() == null) {
            scan(start, last);
            return;
        }
        Call scan = generation.target.declare("scan", parameters(generation, long.class, long.class));
        code.returnValue(long.class, scan.with(machine.arguments(MATCH.with(start, last))));
        generation.finish(code);
        ScanEmitter rest = new ScanEmitter(generation, generation.target.define(scan));
        Local window = rest.machine.extraParameter("window");
        rest.scan(rest.code.newInt("start", FIRST.with(window)), rest.code.newInt("last", LAST.with(window)));
    }

    private Value lastStart() {
        Value byLength = machine.to.minus(starts.minLength());
        return starts.range() == StartSearch.Range.UP_TO_LAST_MATCH ? MIN.with(byLength, machine.lastEnd) : byLength;
    }

    private Value window(Prefilter filter, Value start) {
        return WINDOW.with(machine.constant(Prefilter.class, filter), machine.text, start, machine.to);
    }

    private void openWindow(Prefilter filter, Local start, Local last, Label none) {
        Local window = code.newLocal("window", long.class);
        if (filter instanceof ScanningPrefilter scanning && scanning.minOffset() <= starts.minLength()) {
            // There is room for a match at start, so the sum cannot overflow.
            Value from = start.plus(scanning.minOffset());
            Local hit = code.newInt(
                    "hit",
                    FIND.with(machine.constant(Scanner.class, scanning.scanner()), machine.text, from, machine.to));
            code.jumpIf(hit.below(0), none);
            code.set(
                    window,
                    WINDOW_BEFORE.with(machine.constant(ScanningPrefilter.class, scanning), machine.text, start, hit));
        } else {
            code.set(window, window(filter, start));
        }
        code.set(start, FIRST.with(window));
        code.set(last, MIN.with(LAST.with(window), lastStart()));
        code.jumpIf(start.below(0), none);
        code.jumpIf(start.above(last), none);
    }

    private void scan(Local start, Local last) {
        Label none = code.named("none", code.later(this::leaveWithoutMatch));
        Label prepare = code.named("prepare", new Label());
        code.jump(prepare);
        Label prepared = code.named("prepared", code.here());

        Label failed =
                starts.range() == StartSearch.Range.FIRST_ONLY ? none : code.named("failed", loop(start, last, none));
        code.set(pos, start);
        if (generation.job.meter().limits().any()) {
            machine.step();
        }
        emitter.emit(generation.partition.root(), Site.top(failed, generation.hasKeep));
        Value match = MATCH.with(start, pos);
        if (generation.job.meter().counts()) {
            ifWorkspace(() -> {
                code.set(Machine.FUEL, machine.workspace, machine.fuel);
                code.returnValue(long.class, CLOSE.with(machine.meter(), machine.workspace, machine.origin, match));
            });
        }
        code.returnValue(long.class, match);
        code.flush();
        code.mark(prepare);
        prepare();
        code.jump(prepared);
        generation.finish(code);
    }

    /** Emits the search for the next start, and gives the label for an attempt that has failed. */
    private Label loop(Local start, Local last, Label none) {

        Label next = code.named("next", code.here());
        Prefilter filter = starts.filter();
        Label usedUp = filter == null
                ? none
                : code.later(() -> {
                    code.jumpIf(start.above(lastStart()), none);
                    openWindow(filter, start, last, none);
                    code.jump(next);
                });
        skipToCandidate(start, last, usedUp);
        Repeat leadingRun = generation.job.study().facts().leadingRun();
        Local tried = code.newInt("tried", start);
        if (leadingRun != null && starts.bumpsAlong()) {
            emitter.runs.noteEndOf(leadingRun, tried);
        }
        return code.later(() -> {
            skipRestOfWord(tried, none);
            code.set(start, tried.plus(1));
            code.jump(next);
        });
    }

    /** If every match starts a word, none starts right after a character of the start class. */
    private void skipRestOfWord(Local tried, Label none) {
        CodePointSet startClass = starts.startClass();
        if (starts.bumpsAlong()
                && startClass != null
                && Follow.startsAWord(generation.job.study().root(), startClass)) {
            code.set(pos, tried);
            emitter.runs.skipAll(startClass.minus(CodePointSet.SURROGATES), Site.top(none, false));
            code.set(tried, pos);
        }
    }

    private void skipToCandidate(Local start, Local last, Label usedUp) {
        code.jumpIf(start.above(last), usedUp);
        // A loop with a head of its own, since HotSpot only unrolls one that nothing else jumps to.
        Label test = code.here();
        Label skip = code.later(() -> {
            code.add(start, 1);
            machine.passCheckpoint(start);
            code.jumpUnless(start.above(last), test);
            code.jump(usedUp);
        });
        CodePointSet startClass = starts.startClass();
        if (startClass != null) {
            code.set(machine.unit, machine.unitAt(start));
            emitter.sets.jumpUnlessIn(encoding.firstUnitsOf(startClass), skip);
        }
        if (startClass == null || startClass.intersects(CodePointSet.SURROGATES)) {
            code.jumpIf(machine.splits(start, machine.origin, machine.to), skip);
        }
    }

    /** Runs before the first attempt, but is emitted last, when it is known what the pattern needs. */
    private void prepare() {
        BitSet alwaysSet = generation.alwaysSet;
        int groupCount = generation.tree.groupCount();
        GroupRange.of(alwaysSet.nextClearBit(1), alwaysSet.previousClearBit(groupCount))
                .clear(machine);
        Value opened = OPEN.with(machine.meter(), machine.workspace, machine.origin);
        if (machine.usesWorkspace()) {
            code.set(machine.workspace, opened);
            code.set(machine.stack, Machine.STACK.of(machine.workspace));
        } else if (generation.job.meter().counts()) {
            ifWorkspace(() -> code.set(machine.workspace, opened));
        }
        code.set(machine.fuel, Value.of(Meter.firstGrant(generation.job.meter().limits())));
        ifWorkspace(() -> code.set(machine.fuel, Machine.FUEL.of(machine.workspace)));
    }

    private void leaveWithoutMatch() {
        ifWorkspace(() -> code.set(Machine.FUEL, machine.workspace, machine.fuel));
        code.returnValue(long.class, Value.of(Match.NONE));
    }

    private void ifWorkspace(Runnable block) {
        Label absent = new Label();
        code.jumpIfNull(machine.workspace, absent);
        block.run();
        code.mark(absent);
    }
}
