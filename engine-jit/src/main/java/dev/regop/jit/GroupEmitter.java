package dev.regop.jit;

import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Keep;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.StateTest;
import dev.regop.ir.tree.Node.Unset;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Local;
import dev.regop.jit.code.Value;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/** Emits groups, and the references to them. */
final class GroupEmitter extends NodeEmitter {
    private static final Call END_OF_COPY = Call.of(CaseFolding.class, "endOfCopy");

    private final Emitter emitter;

    GroupEmitter(Emitter emitter) {
        super(emitter.machine);
        this.emitter = emitter;
    }

    Label group(Group node, Site site) {
        //        opened = pos; <body>;
        //        groups[n] = opened; groups[n + 1] = pos; ...
        // retry: groups[n] = oldStart; groups[n + 1] = oldEnd; goto <body's retry>;
        int slot = Group.startSlot(node.number());
        Local opened = code.newInt("opened", pos);
        Label retry = emitter.emit(node.body(), site);
        List<Local> state = new ArrayList<>();
        if (!Emitter.leavesNoChoice(retry, site.fail())) {
            state.add(opened);
        }
        Value oldStart = old(slot, site, state);
        Value oldEnd = old(slot + 1, site, state);
        write(slot, opened, pos);
        boolean undone = site.optional() || generation.hasForwardReference;
        generation.alwaysSet.set(node.number(), !undone);
        if (!undone && (state.isEmpty() || !site.spills())) {
            return retry;
        }
        return machine.choicePoint(site, state, () -> {
            if (undone) {
                write(slot, oldStart, oldEnd);
            }
            code.jump(retry);
        });
    }

    private Value old(int slot, Site site, List<Local> state) {
        if (!site.repeated()) {
            return Value.of(-1);
        }
        Local old = code.newInt("old", machine.groups.intAt(Value.of(slot)));
        state.add(old);
        return old;
    }

    private void write(int slot, Value start, Value end) {
        code.setIntAt(machine.groups, Value.of(slot), start);
        code.setIntAt(machine.groups, Value.of(slot + 1), end);
    }

    Label keep(Keep node, Site site) {
        int hidden = generation.tree.groupCount();
        return group(new Group(hidden, Sequence.empty(node.span()), node.span()), site);
    }

    Label unset(Unset node, Site site) {
        if (!site.repeated()) {
            return site.fail();
        }
        GroupRange groups = GroupRange.of(node.first(), node.last());
        groups.push(machine);
        groups.clear(machine);
        return code.later(() -> {
            groups.pop(machine);
            code.jump(site.fail());
        });
    }

    Label test(StateTest node, Site site) {
        if (node.question() == StateTest.Question.GROUP_SET) {
            Value start = machine.groups.intAt(Value.of(Group.startSlot(node.group())));
            code.jumpIf(start.below(0), site.fail());
        } else {
            // The others need a call, and a pattern with calls gets no code.
            code.jump(site.fail());
        }
        return site.fail();
    }

    Label backReference(BackReference node, Site site) {
        int slot = Group.startSlot(node.group());
        Local start = code.newInt("start", machine.groups.intAt(Value.of(slot)));
        code.jumpIf(start.below(0), site.fail());
        Value end = machine.groups.intAt(Value.of(slot + 1));
        if (node.folding() == CaseFolding.NONE) {
            copy(start, code.newInt("end", end), site);
            if (!encoding.allowsCuts()) {
                // Malformed bytes in the group may equal the start of a character.
                code.jumpIf(machine.splits(pos, Value.of(0), machine.limit(site)), site.fail());
            }
            return site.fail();
        }
        Value folding = machine.constant(CaseFolding.class, node.folding());
        Local result =
                code.newInt("result", END_OF_COPY.with(folding, machine.text, start, end, pos, machine.limit(site)));
        code.when(result.below(0), () -> {
            machine.spend(Value.of(-1).minus(result).minus(pos));
            code.jump(site.fail());
        });
        machine.spend(result.minus(pos));
        code.set(pos, result);
        return site.fail();
    }

    private void copy(Local from, Local end, Site site) {
        // loop: if (from == end) goto done;
        //       if (text[from] != text[pos]) goto fail;
        //       from++; pos++; goto loop;
        code.jumpIf(end.minus(from).above(machine.limit(site).minus(pos)), site.fail());
        Label done = new Label();
        Label loop = code.here();
        code.jumpUnless(from.below(end), done);
        code.jumpUnless(machine.unitAt(from).is(machine.unitAt(pos)), site.fail());
        code.add(from, 1);
        code.add(pos, 1);
        machine.step();
        code.jump(loop);
        code.mark(done);
    }
}
