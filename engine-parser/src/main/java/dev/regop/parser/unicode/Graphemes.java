package dev.regop.parser.unicode;

import static dev.regop.ir.text.GraphemeClass.CONSONANT;
import static dev.regop.ir.text.GraphemeClass.CONTROL;
import static dev.regop.ir.text.GraphemeClass.EXTEND;
import static dev.regop.ir.text.GraphemeClass.HANGUL_L;
import static dev.regop.ir.text.GraphemeClass.HANGUL_LV;
import static dev.regop.ir.text.GraphemeClass.HANGUL_LVT;
import static dev.regop.ir.text.GraphemeClass.HANGUL_T;
import static dev.regop.ir.text.GraphemeClass.HANGUL_V;
import static dev.regop.ir.text.GraphemeClass.LINKER;
import static dev.regop.ir.text.GraphemeClass.OTHER;
import static dev.regop.ir.text.GraphemeClass.PICTOGRAPHIC;
import static dev.regop.ir.text.GraphemeClass.PREPEND;
import static dev.regop.ir.text.GraphemeClass.REGIONAL_INDICATOR;
import static dev.regop.ir.text.GraphemeClass.SPACING_MARK;
import static dev.regop.ir.text.GraphemeClass.ZERO_WIDTH_JOINER;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.GraphemeClass;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * {@code \X} and {@code \b{g}} as trees of ordinary nodes, so that no engine needs to know about grapheme clusters. The
 * rules are those of UAX 29 with the JDK's reading of emoji sequences: any mark may come before the joiner, and the
 * cluster has to start with a pictograph. Each tree is built once, and only its root has a span.
 */
public final class Graphemes {
    /** About the length of a pattern that spells out either tree. */
    public static final int SPELLED_LENGTH = 100;

    private static final Map<GraphemeClass, CodePointSet> MEMBERS = scan();
    private static final boolean HAS_CONJUNCTS = MEMBERS.containsKey(CONSONANT);

    private static final Node MARK = any(EXTEND, SPACING_MARK, ZERO_WIDTH_JOINER, LINKER);
    private static final Node NOT_CONTROL = any(members(CONTROL).complement());
    private static final Node IN_CONJUNCT = any(EXTEND, ZERO_WIDTH_JOINER, LINKER);

    /** From a consonant up to the first linker after it. */
    private static final Node LINK = sequence(all(any(EXTEND, ZERO_WIDTH_JOINER)), any(LINKER));

    private static final Node CLUSTER = buildCluster();
    private static final Node BOUNDARY = buildBoundary();

    private Graphemes() {}

    public static Node cluster(Span span) {
        return new Node.Token(CLUSTER, true, span);
    }

    public static Node boundary(Span span) {
        return new Node.Look(false, false, BOUNDARY, span);
    }

    private static Node buildCluster() {
        Node emojiTail = branch(sequence(any(ZERO_WIDTH_JOINER), any(PICTOGRAPHIC)), MARK);
        // If only a control or nothing follows the prepended characters, the last of them is given back to be the core.
        Node prepended = many(any(PREPEND));
        return new Node.Atomic(
                branch(
                        sequence(any(OTHER), all(MARK)),
                        new Node.Exact("\r\n", Span.NONE),
                        any(CONTROL),
                        sequence(any(PICTOGRAPHIC), all(emojiTail)),
                        sequence(prepended, core(), all(MARK))),
                Span.NONE);
    }

    private static Node core() {
        Node vowelOrSyllable = branch(sequence(any(HANGUL_V, HANGUL_LV), all(any(HANGUL_V))), any(HANGUL_LVT));
        List<Node> cores = new ArrayList<>();
        cores.add(sequence(all(any(HANGUL_L)), vowelOrSyllable, all(any(HANGUL_T))));
        cores.add(sequence(any(HANGUL_L), all(any(HANGUL_L))));
        cores.add(sequence(any(HANGUL_T), all(any(HANGUL_T))));
        cores.add(sequence(any(REGIONAL_INDICATOR), any(REGIONAL_INDICATOR)));
        if (HAS_CONJUNCTS) {
            cores.add(sequence(any(CONSONANT), all(sequence(LINK, all(IN_CONJUNCT), any(CONSONANT)))));
        }
        cores.add(NOT_CONTROL);
        return new Node.Branch(cores, Span.NONE);
    }

    /** The start of the text, or anywhere that no rule joins the two sides. Only the latter can hit the end. */
    private static Node buildBoundary() {
        Node start = new Node.Assertion(Anchor.VISIBLE_START, Span.NONE);
        return branch(start, new Node.Look(false, true, new Node.Token(joins(), false, Span.NONE), Span.NONE));
    }

    private static Node joins() {
        Node flag = any(REGIONAL_INDICATOR);
        CodePointSet highHalves = CodePointSet.range(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
        List<Node> joins = new ArrayList<>();
        joins.add(join(any(CodePointSet.of('\r')), any(CodePointSet.of('\n'))));
        joins.add(join(NOT_CONTROL, MARK));
        joins.add(join(any(PREPEND), NOT_CONTROL));
        joins.add(join(any(HANGUL_L), any(HANGUL_L, HANGUL_V, HANGUL_LV, HANGUL_LVT)));
        joins.add(join(any(HANGUL_V, HANGUL_LV), any(HANGUL_V, HANGUL_T)));
        joins.add(join(any(HANGUL_T, HANGUL_LVT), any(HANGUL_T)));
        // Between the halves of a pair, no whole code point ends.
        joins.add(sequence(notAfter(any(highHalves.complement())), any(CodePointSet.SURROGATES.minus(highHalves))));
        joins.add(longJoin(flag, flag, sequence(notAfter(flag), many(sequence(flag, flag)), flag)));
        Node emoji = sequence(notAfter(any(PREPEND)), any(PICTOGRAPHIC), many(MARK));
        joins.add(longJoin(any(ZERO_WIDTH_JOINER), any(PICTOGRAPHIC), emoji));
        if (HAS_CONJUNCTS) {
            joins.add(longJoin(IN_CONJUNCT, any(CONSONANT), sequence(any(CONSONANT), LINK, many(IN_CONJUNCT))));
        }
        return new Node.Branch(joins, Span.NONE);
    }

    private static Node join(Node before, Node next) {
        return sequence(after(before), next);
    }

    /** A join that also needs a longer {@code context} to end here, which is tried only if both neighbours fit. */
    private static Node longJoin(Node before, Node next, Node context) {
        return sequence(new Node.Look(false, false, next, Span.NONE), after(before), after(context));
    }

    private static Node after(Node body) {
        return new Node.Look(true, false, body, Span.NONE);
    }

    private static Node notAfter(Node body) {
        return new Node.Look(true, true, body, Span.NONE);
    }

    /** {@code body*+}. */
    private static Node all(Node body) {
        return new Node.Repeat(body, 0, Node.UNBOUNDED, Greed.POSSESSIVE, Span.NONE);
    }

    /** {@code body*}. */
    private static Node many(Node body) {
        return new Node.Repeat(body, 0, Node.UNBOUNDED, Greed.GREEDY, Span.NONE);
    }

    private static Node sequence(Node... items) {
        return new Node.Sequence(List.of(items), Span.NONE);
    }

    private static Node branch(Node... choices) {
        return new Node.Branch(List.of(choices), Span.NONE);
    }

    private static Node any(GraphemeClass... classes) {
        return any(members(classes));
    }

    private static Node any(CodePointSet set) {
        return new Node.AnyOf(set, Span.NONE);
    }

    private static CodePointSet members(GraphemeClass... classes) {
        CodePointSet union = CodePointSet.EMPTY;
        for (GraphemeClass kind : classes) {
            union = union.union(MEMBERS.getOrDefault(kind, CodePointSet.EMPTY));
        }
        return union;
    }

    private static Map<GraphemeClass, CodePointSet> scan() {
        Map<GraphemeClass, CodePointSet.Builder> builders = new EnumMap<>(GraphemeClass.class);
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            builders.computeIfAbsent(GraphemeClass.of(c), unused -> new CodePointSet.Builder())
                    .add(c);
        }
        Map<GraphemeClass, CodePointSet> members = new EnumMap<>(GraphemeClass.class);
        builders.forEach((kind, builder) -> members.put(kind, builder.build()));
        return members;
    }
}
