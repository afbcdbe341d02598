package dev.regop.jit;

import dev.regop.ir.study.Length;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.jit.code.Local;
import dev.regop.jit.code.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Label;

/** Emits a loop whose body is more than one set. */
final class LoopEmitter extends NodeEmitter {
    private final Emitter emitter;
    private final Repeat node;
    private final Site site;
    private final boolean mayBeEmpty;

    /** The iterations begun. */
    private final Local count;

    /** Where the current iteration began. */
    private final Local began;

    /** What an iteration hides from the one before it, and the loop from an earlier run of itself. */
    private final List<Local> hidden;

    private final Label exit = new Label();

    LoopEmitter(Emitter emitter, Repeat node, Site site) {
        super(emitter.machine);
        this.emitter = emitter;
        this.node = node;
        this.site = site;
        mayBeEmpty = Length.of(node.body()).min() == 0;
        count = code.newInt("count", Value.of(0));
        began = code.newInt("began", Value.of(-1));
        hidden = mayBeEmpty ? List.of(began) : List.of();
    }

    Label emit() {
        return switch (node.greed()) {
            case GREEDY -> greedy();
            case LAZY -> lazy();
            case POSSESSIVE -> new ScopeEmitter(emitter).commit(node, site, this::possessive);
        };
    }

    private Label greedy() {
        // again:  if (count == max) goto exit;
        //         push(pos); count++; <body>; goto again;
        // failed: pos = pop(); count--;
        //         if (count >= min) goto exit;
        // back:   if (count == 0) goto fail; else goto <body's retry>;
        // exit:   ... on failure goto back
        Label again = code.here();
        jumpIfFull(exit);
        Label back = iterate(with(pos), again, previous -> {
            code.jumpIf(count.below(node.min()), previous);
            code.jump(exit);
        });
        code.mark(exit);
        return machine.choicePoint(site, with(count), () -> code.jump(back));
    }

    private Label lazy() {
        // again:  if (count >= min) goto exit;
        // enter:  count++; <body>; goto again;
        // failed: count--;
        // back:   if (count == 0) goto fail; else goto <body's retry>;
        // exit:   at = pos; ... on failure pos = at; if (count == max) goto back; else goto enter
        Label again = code.here();
        code.jumpUnless(count.below(node.min()), exit);
        Label enter = code.here();
        Label back = iterate(hidden, again, code::jump);
        code.mark(exit);
        Local at = code.newInt("at", pos);
        return machine.choicePoint(site, with(count, at), () -> {
            code.set(pos, at);
            jumpIfFull(back);
            jumpIfEmpty(back);
            code.jump(enter);
        });
    }

    /**
     * Emits one iteration, and gives the label that goes back into the last one that matched. An iteration that
     * fails is undone, and then {@code onFailure} runs with that label.
     */
    private Label iterate(List<Local> frame, Label again, Consumer<Label> onFailure) {
        Label failed = new Label();
        machine.push(frame);
        begin();
        Label retry = emitter.emit(node.body(), site.iteration(failed));
        jumpIfEmpty(exit);
        code.jump(again);
        Label back = code.later(() -> {
            code.jumpIf(count.is(0), site.fail());
            code.jump(retry);
        });
        code.later(failed, () -> {
            machine.pop(frame);
            code.add(count, -1);
            onFailure.accept(back);
        });
        return back;
    }

    private void possessive(Site inside) {
        // again:  if (count == max) goto exit;
        //         began = pos; count++; <body, committed>; goto again;
        // failed: pos = began;
        //         if (count <= min) goto fail;
        // exit:
        Label again = code.here();
        jumpIfFull(exit);
        begin();
        Local top = code.newInt("top", machine.top);
        Label failed = new Label();
        emitter.emit(node.body(), inside.iteration(failed).committed());
        code.set(machine.top, top);
        jumpIfEmpty(exit);
        code.jump(again);
        code.mark(failed);
        code.set(pos, began);
        if (node.min() > 0) {
            code.jumpUnless(count.above(node.min()), inside.fail());
        }
        code.mark(exit);
    }

    private void begin() {
        code.set(began, pos);
        code.add(count, 1);
        machine.step();
    }

    private void jumpIfFull(Label label) {
        if (node.max() != Node.UNBOUNDED) {
            code.jumpUnless(count.below(node.max()), label);
        }
    }

    private void jumpIfEmpty(Label label) {
        int fewest = generation.tree.rules().emptyEndsFrom(node);
        if (mayBeEmpty && fewest > 1) {
            code.when(pos.is(began), () -> code.jumpUnless(count.below(fewest), label));
        } else if (mayBeEmpty) {
            code.jumpIf(pos.is(began), label);
        }
    }

    private List<Local> with(Local... more) {
        List<Local> state = new ArrayList<>(hidden);
        state.addAll(List.of(more));
        return state;
    }
}
