package dev.regop.jit;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.study.Length;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Literals;
import dev.regop.ir.text.Lookup;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Span;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Local;
import dev.regop.jit.code.Value;
import java.util.List;
import org.objectweb.asm.Label;

/** Emits the nodes that compare text and have no code inside them: literals, fixed runs of classes, and lookups. */
final class TextEmitter extends NodeEmitter {
    /** A longer literal or count is a loop, to keep the code small. */
    static final int LONGEST_UNROLLED = 16;

    private static final Call STANDS_AT = Call.of(Literals.class, "standsAt");
    private static final Call NEXT_END = Call.of(Lookup.class, "nextEnd");

    private final SetTests sets;

    TextEmitter(Machine machine, SetTests sets) {
        super(machine);
        this.sets = sets;
    }

    /** Whether the node is a short, known number of units, each tested by itself. */
    static boolean isFixed(Node node, Encoding encoding) {
        if (node instanceof Repeat repeat) {
            CodePointSet set = Node.singleSet(repeat.body());
            return repeat.min() == repeat.max()
                    && repeat.max() <= LONGEST_UNROLLED
                    && set != null
                    && encoding.isPlain(set);
        }
        return node instanceof Exact exact
                ? encoding.encode(exact.text()).length() <= LONGEST_UNROLLED
                : node instanceof AnyOf anyOf && encoding.isPlain(anyOf.set());
    }

    /** How many items in a row, from {@code start} on, are fixed. */
    static int countFixed(List<Node> items, int start, Encoding encoding) {
        int end = start;
        while (end < items.size() && isFixed(items.get(end), encoding)) {
            end++;
        }
        return end - start;
    }

    Label exact(Exact node, Site site) {
        if (isFixed(node, encoding)) {
            fixed(List.of(node), site);
            return site.fail();
        }
        String text = encoding.encode(node.text());
        Value literal = machine.constant(String.class, text);
        machine.spend(Value.of(text.length() / LONGEST_UNROLLED));
        code.jumpUnless(
                STANDS_AT.with(machine.text, pos, machine.limit(site), literal).isTrue(), site.fail());
        code.add(pos, text.length());
        return site.fail();
    }

    /** Emits fixed nodes under one length check. */
    void fixed(List<Node> nodes, Site site) {
        // if (limit - pos < 3) goto fail;
        // if (text[pos] != 'a' || text[pos + 1] != 'b' || !digit(text[pos + 2])) goto fail;
        // pos += 3;
        int width = Length.of(new Sequence(nodes, Span.NONE), encoding).min();
        code.jumpIf(pos.above(machine.limit(site).minus(width)), site.fail());
        int offset = 0;
        for (Node node : nodes) {
            if (node instanceof Exact exact) {
                String text = encoding.encode(exact.text());
                for (int i = 0; i < text.length(); i++) {
                    code.jumpUnless(machine.unitAt(pos.plus(offset++)).is(text.charAt(i)), site.fail());
                }
            } else {
                CodePointSet set = FirstSet.of(node).set();
                for (int count = Length.of(node).min(); count > 0; count--) {
                    sets.testUnit(pos.plus(offset++), set, site.fail());
                }
            }
        }
        code.add(pos, width);
    }

    Label lookUp(Lookup lookup, Site site) {
        //       start = pos; end = NONE;
        // next: end = lookup.nextEnd(text, start, limit, end);
        //       if (end == NONE) goto fail;
        //       pos = end; ... on failure goto next
        Local start = code.newInt("start", pos);
        Local end = code.newInt("end", Value.of(Lookup.NONE));
        Label next = code.here();
        if (lookup.steps() > 0) {
            machine.spend(Value.of(lookup.steps()));
        }
        Value table = machine.constant(Lookup.class, lookup);
        code.set(end, NEXT_END.with(table, machine.text, start, machine.limit(site), end));
        code.jumpIf(end.is(Lookup.NONE), site.fail());
        code.set(pos, end);
        return machine.choicePoint(site, List.of(start, end), () -> {
            machine.step();
            code.jump(next);
        });
    }
}
