package dev.regop.jit;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Length;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Local;
import dev.regop.jit.code.Value;
import dev.regop.search.Bounds;
import java.util.function.Consumer;
import org.objectweb.asm.Label;

/** Emits atomic groups and lookarounds: bodies whose choices are forgotten once they have matched. */
final class ScopeEmitter extends NodeEmitter {
    private static final CodePointSet LOW_SURROGATES =
            CodePointSet.range(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);

    private static final Call MAX = Call.of(Math.class, "max", int.class, int.class);

    private final Emitter emitter;

    ScopeEmitter(Emitter emitter) {
        super(emitter.machine);
        this.emitter = emitter;
    }

    /**
     * Emits code that is never backtracked into. Its groups cannot undo themselves then, so the label that this gives
     * restores them all at once.
     */
    Label commit(Node node, Site site, Consumer<Site> body) {
        GroupRange groups = groupsInside(node);
        Label undo = site.fail();
        if (!groups.isEmpty()) {
            if (site.repeated()) {
                groups.push(machine);
            }
            undo = code.later(() -> undo(groups, site));
        }
        Local top = code.newInt("top", machine.top);
        // A body that fails has undone its own groups, unless it is a possessive loop short of its minimum.
        boolean undoesOnFailure = site.repeated() || node instanceof Repeat;
        body.accept(site.committed().failingTo(undoesOnFailure ? undo : site.fail()));
        code.set(machine.top, top);
        return undo;
    }

    private GroupRange groupsInside(Node node) {
        return GroupRange.inside(node, generation.tree.groupCount());
    }

    Label atomic(Atomic node, Site site) {
        return commit(node, site, inside -> emitter.emit(node.body(), inside));
    }

    Label look(Look node, Site site) {
        // (?=x): entry = pos; <x, committed>; pos = entry;
        // (?!x): entry = pos; <x, committed, failing to absent>; goto fail; absent: pos = entry;
        Local entry = code.newInt("entry", pos);
        Label absent = new Label();
        Label undo = commit(node, node.negated() ? site.choice(absent) : site, inside -> {
            if (node.behind()) {
                behind(node.body(), entry, inside.looking(true));
            } else {
                emitter.emit(node.body(), inside.looking(false));
            }
        });
        if (node.negated()) {
            undo(groupsInside(node), site);
            code.mark(absent);
        }
        code.set(pos, entry);
        return node.negated() ? site.fail() : undo;
    }

    /** Puts the groups back as they were, and fails. */
    private void undo(GroupRange groups, Site site) {
        if (!groups.isEmpty() && site.repeated()) {
            groups.pop(machine);
        } else {
            groups.clear(machine);
        }
        code.jump(site.fail());
    }

    private void behind(Node body, Local target, Site site) {
        Length length = Length.of(body, encoding);
        Value lookStart = machine.start(Bounds.TRANSPARENT);
        if (length.isFixed() && !FirstSet.of(body).set().intersects(LOW_SURROGATES)) {
            code.add(pos, -length.min());
            code.jumpIf(pos.below(lookStart), site.fail());
            emitter.emit(body, site);
            return;
        }
        //          start = target - min + 1;
        // another: if (--start < floor) goto fail;
        //          pos = start; <body, failing to another>;
        //          if (pos != target) goto <body's retry>;
        Local floor = code.newInt("floor", MAX.with(lookStart, target.minus(length.max())));
        Value nearest = target.minus(length.min());
        boolean fromAfar = Shapes.startsFromAfar(body, generation.tree.rules());
        Local start = code.newInt("start", fromAfar ? floor.minus(1) : nearest.plus(1));
        Label another = code.here();
        code.add(start, fromAfar ? 1 : -1);
        code.jumpIf(fromAfar ? start.above(nearest) : start.below(floor), site.fail());
        code.set(pos, start);
        machine.step();
        code.when(machine.splits(pos, lookStart, machine.limit(site)), () -> code.jumpUnless(pos.is(target), another));
        code.jumpUnless(pos.is(target), emitter.emit(body, site.failingTo(another)));
    }
}
