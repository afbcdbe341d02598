package dev.regop.jit;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Local;
import dev.regop.jit.code.Value;
import dev.regop.search.Bounds;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Emits a loop over one set. All that it has to remember is where it is, so it needs no frame per iteration. */
final class RunEmitter extends NodeEmitter {

    private static final Call ADVANCE = Call.of(Bounds.class, "advance");

    /** A run that cannot be longer costs a constant, if it gives nothing back. */
    private static final int SHORT_RUN = 64;

    /** HotSpot prepares each loop for many rounds, which costs more than this many take. */
    private static final int LONGEST_WRITTEN_OUT = 3;

    private final SetTests sets;

    private @Nullable Repeat leadingRun;
    private @Nullable Local leadingRunEnd;

    RunEmitter(Machine machine, SetTests sets) {
        super(machine);
        this.sets = sets;
    }

    /** Has the first emission of {@code run} note in {@code end} where it stopped, if short of its maximum. */
    void noteEndOf(Repeat run, Local end) {
        leadingRun = run;
        leadingRunEnd = end;
    }

    @SuppressWarnings("ReferenceEquality") // the leading run is one place in the tree, not every equal node
    Label emit(Repeat node, CodePointSet set, Site site) {
        Local noted = node == leadingRun ? leadingRunEnd : null;
        leadingRun = null;
        boolean open = node.min() < node.max();
        if (open && node.greed() == Greed.LAZY) {
            return lazy(node, set, site, noted);
        }
        boolean givesBack = open && node.greed() == Greed.GREEDY;
        boolean counted = node.max() > SHORT_RUN || (givesBack && generation.mustCount(node.max() - node.min() + 1));
        Local floor = scan(set, node.min(), node.max(), site, counted, noted);
        return givesBack ? giveBack(set, floor, site) : site.fail();
    }

    /** Takes as many members as it may, and gives the local that holds where the required ones end. */
    private Local scan(CodePointSet set, int min, int max, Site site, boolean counted, @Nullable Local noted) {
        //       floor = pos + min; end = min(limit, pos + max);
        // loop: if (pos >= end || !inSet(text[pos])) goto done;
        //       pos++; goto loop;
        // done: if (pos < floor) goto fail;
        Value limit = machine.limit(site);
        if (min > 1) {
            code.jumpIf(pos.above(limit.minus(min)), site.fail());
        }
        Local start = code.newInt("start", pos);
        Local floor = code.newInt("floor", pos.plus(min));
        Local end = code.newInt("end", max == Node.UNBOUNDED ? limit : ADVANCE.with(pos, Value.of(max), limit));
        if (max == Node.UNBOUNDED && min == 0 && set.equals(CodePointSet.ALL)) {
            code.set(pos, end);
        }
        Label done = new Label();
        Label stopped = noting(noted, done);
        Label loop = new Label();
        Label atEnd = max == Node.UNBOUNDED ? stopped : done;
        Label miss = sets.wideMembers(set, limit, stopped, () -> {
            // A member of several units counts as one, so both bounds move.
            Value extra = pos.minus(machine.unit).minus(1);
            if (min > 0) {
                code.when(machine.unit.below(floor), () -> code.set(floor, floor.plus(extra)));
            }
            if (max != Node.UNBOUNDED) {
                code.set(end, ADVANCE.with(end, extra, limit));
            }
            code.jump(loop);
        });
        if (max <= LONGEST_WRITTEN_OUT && encoding.isPlain(set)) {
            for (int count = 0; count < max; count++) {
                takeUnit(set, end, atEnd, miss);
            }
        } else {
            code.mark(loop);
            machine.passCheckpoint(pos);
            takeUnit(set, end, atEnd, miss);
            code.jump(loop);
        }
        code.mark(done);
        if (counted) {
            machine.spend(pos.minus(start));
        }
        if (min > 0) {
            code.jumpIf(pos.below(floor), site.fail());
        }
        return floor;
    }

    private Label giveBack(CodePointSet set, Local floor, Site site) {
        // resume: at = pos; ...
        // retry:  do { if (at <= floor) goto fail; at--; } while (!canFollow(text[at]));
        //         pos = at; goto resume;
        Label resume = code.here();
        Local at = code.newInt("at", pos);
        return machine.choicePoint(site, List.of(floor, at), () -> {
            Label back = code.here();
            code.jumpUnless(at.above(floor), site.fail());
            code.add(at, -1);
            machine.passCheckpoint(at);
            CodePointSet next = site.next();
            if (next != null) {
                code.set(machine.unit, machine.unitAt(at));
                sets.jumpUnlessIn(encoding.firstUnitsOf(next), back);
            }
            if (!encoding.isPlain(set) && (next == null || next.intersects(CodePointSet.SURROGATES))) {
                code.jumpIf(machine.splits(at, floor, machine.limit(site)), back);
            }
            code.set(pos, at);
            code.jump(resume);
        });
    }

    private Label lazy(Repeat node, CodePointSet set, Site site, @Nullable Local noted) {
        // resume: while (inSet(text[pos]) && !canFollow(text[pos])) pos++;
        //         at = pos; ...
        // retry:  pos = at;
        //         if (spare-- == 0 || !take(set)) goto fail;
        //         goto resume;
        if (node.min() > 0) {
            scan(set, node.min(), node.min(), site, node.min() > SHORT_RUN, noted);
        }
        boolean bounded = node.max() != Node.UNBOUNDED;
        Local spare = code.newInt("spare", Value.of(node.max() - node.min()));
        Label resume = code.here();
        CodePointSet next = site.next();
        if (next != null) {
            Local before = code.newInt("before", pos);
            skip(
                    encoding.plainPart(set.minus(next)),
                    bounded ? ADVANCE.with(pos, spare, machine.limit(site)) : machine.limit(site));
            code.set(spare, spare.minus(pos.minus(before)));
            machine.spend(pos.minus(before));
        }
        Local at = code.newInt("at", pos);
        Label stopped = noting(noted, site.fail());
        return machine.choicePoint(site, bounded ? List.of(at, spare) : List.of(at), () -> {
            code.set(pos, at);
            if (bounded) {
                code.jumpIf(spare.is(0), site.fail());
                code.add(spare, -1);
            }
            sets.take(set, machine.limit(site), stopped);
            machine.step();
            code.jump(resume);
        });
    }

    /** The way to {@code target} for a run that has stopped, which first notes where if it is the leading one. */
    private Label noting(@Nullable Local noted, Label target) {
        if (noted == null) {
            return target;
        }
        return code.later(() -> {
            code.set(noted, pos);
            code.jump(target);
        });
    }

    /** Moves past the members of a set, up to the end of the region. */
    void skipAll(CodePointSet set, Site site) {
        scan(set, 0, Node.UNBOUNDED, site, false, null);
    }

    /** Moves past the members of a plain set. */
    private void skip(CodePointSet units, Value limit) {
        Local end = code.newInt("end", limit);
        Label done = new Label();
        Label loop = code.here();
        machine.passCheckpoint(pos);
        takeUnit(units, end, done, done);
        code.jump(loop);
        code.mark(done);
    }

    private void takeUnit(CodePointSet set, Local end, Label atEnd, Label miss) {
        code.jumpUnless(pos.below(end), atEnd);
        sets.testUnit(pos, set, miss);

        code.add(pos, 1);
    }
}
