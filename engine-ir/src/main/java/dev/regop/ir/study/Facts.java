package dev.regop.ir.study;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Verb;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every match of a tree has, as Perl's {@code study_chunk} finds it. Null means that nothing is known, which is
 * always safe.
 *
 * @param anchored the longest required string at a fixed offset, in units or in code points
 * @param floating the longest required string at a varying offset
 * @param startClass holds the first code point of every match
 * @param leadingRun the loop over one set that every attempt begins with, and that a failed attempt may skip
 * @param stateful the first node that {@link Shapes#isStateful}, which rules out linear time
 * @param everyStartCounts whether a failed attempt can rule out later starts, so that none may be left out
 */
public record Facts(
        Length length,
        @Nullable RequiredString anchored,
        @Nullable RequiredString floating,
        @Nullable CodePointSet startClass,
        @Nullable Anchor startAnchor,
        @Nullable Anchor endAnchor,
        @Nullable Repeat leadingRun,
        @Nullable Node stateful,
        boolean everyStartCounts) {

    /** In the units of an encoding, and without a walk of the tree to look for what the caller knows to be absent. */
    public static Facts of(Node root, boolean mayBeStateful, Encoding encoding) {
        return of(root, mayBeStateful, encoding, true);
    }

    /** Only a search that looks for its start has a use for the strings, which are most of the work. */
    static Facts of(Node root, boolean mayBeStateful, Encoding encoding, boolean wantsStrings) {
        Node stateful = null;
        boolean steers = false;
        boolean mayEndEarly = false;
        boolean everyStartCounts = false;
        for (Node node : mayBeStateful ? Shapes.all(root, Node.class) : List.<Node>of()) {
            stateful = stateful == null && Shapes.isStateful(node) ? node : stateful;
            steers |= Shapes.isControl(node);
            if (node instanceof Verb verb) {
                mayEndEarly |= verb.action() == Verb.Action.ACCEPT;
                everyStartCounts |= verb.action() == Verb.Action.SKIP || verb.action() == Verb.Action.COMMIT;
            }
        }
        // Only an outline sees through calls and knows of ACCEPT.
        Outline outline = wantsStrings || steers ? new LiteralExtractor(root, encoding, !steers).outline(root) : null;
        RequiredStrings strings = outline == null ? null : new RequiredStrings(outline);
        FirstSet first = FirstSet.of(root);
        return new Facts(
                outline == null ? Length.of(root, encoding) : outline.units(),
                strings == null ? null : strings.anchored,
                strings == null ? null : strings.floating,
                mayEndEarly || first.mayBeEmpty() || first.set().equals(CodePointSet.ALL) ? null : first.set(),
                Anchoring.atStart(root),
                mayEndEarly ? null : Anchoring.atEnd(root),
                steers ? null : skippableRun(root, stateful != null),
                stateful,
                everyStartCounts);
    }

    /** A back-reference could tell the starts inside a run apart, unless a word boundary rules them all out. */
    private static @Nullable Repeat skippableRun(Node root, boolean stateful) {
        Repeat run = Anchoring.leadingRun(root);
        return run == null
                        || !stateful
                        || (run.min() > 0
                                && Follow.startsAWord(root, FirstSet.of(run).set()))
                ? run
                : null;
    }

    /** The facts in Perl's words, one a line. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        if (anchored != null) {
            lines.add("anchored " + anchored);
        }
        if (floating != null) {
            lines.add("floating " + floating);
        }
        if (startClass != null) {
            lines.add("stclass ANYOF" + startClass);
        }
        String start = startAnchor != null ? startAnchor.regop() : implicitAnchor();
        if (start != null) {
            lines.add("anchor " + start);
        }
        if (endAnchor != null) {
            lines.add("end anchor " + endAnchor.regop());
        }
        lines.add("minlen " + length.min());
        lines.add("maxlen " + (length.max() == Node.UNBOUNDED ? "inf" : length.max()));
        return lines;
    }

    /** A leading {@code .*} is the case of a leading run whose skip reaches the next line, or the end of the input. */
    private @Nullable String implicitAnchor() {
        if (leadingRun == null || leadingRun.max() != Node.UNBOUNDED) {
            return null;
        }
        CodePointSet stops = FirstSet.of(leadingRun).set().complement();
        if (stops.isEmpty()) {
            return "SBOL implicit";
        }
        return Anchor.TERMINATORS.containsAll(stops) ? "MBOL implicit" : null;
    }
}
