package dev.regop.conformance.jdk.bugs;

import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.reference.Reference;
import dev.regop.conformance.reference.Window;
import dev.regop.ir.Mode;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The places at which lines, words and clusters end for a {@link BuggySearch}. */
final class BuggyBoundaries {
    private static final Pattern CLUSTER = Pattern.compile("\\X");
    private static final Tree GRAPHEME_BOUNDARY = new Regex("\\b{g}").parse();

    private final BuggySearch search;
    private final Input input;
    private final String text;

    BuggyBoundaries(BuggySearch search) {
        this.search = search;
        this.input = search.input;
        this.text = input.text();
    }

    private void dependOnEnd(boolean depends) {
        search.hitEnd |= depends;
        search.requireEnd |= depends;
    }

    boolean ofLine(Anchor anchor, Window window, int pos) {
        int end = input.anchoring() ? window.to() : text.length();
        // Only a cluster that runs across a cut pair leads past the end.
        boolean holds = pos <= end
                ? window.holds(anchor, pos, search.lastEnd)
                : switch (anchor) {
                    case LINE_END, UNIX_LINE_END, LAST_LINE_END, UNIX_LAST_LINE_END -> true;
                    default -> window.holds(anchor, pos, search.lastEnd);
                };
        switch (anchor) {
            case LINE_START, UNIX_LINE_START, TEXT_END -> search.hitEnd |= pos == end;
            case LINE_END, UNIX_LINE_END -> dependOnEnd(pos >= end);
            case LAST_LINE_END, UNIX_LAST_LINE_END -> dependOnEnd(holds);
            default -> {}
        }
        return holds;
    }

    boolean ofWord(Node.Boundary boundary, Window window, int pos) {
        Window seen = window.ahead().behind();
        dependOnEnd(pos >= seen.to());
        Window read = search.has(JdkBug.REGION_CUTS_PAIR) ? new Window(input, 0, text.length()) : seen;
        Window behind = new Window(input, read.from(), pos);
        boolean left =
                pos > seen.from() && isWord(boundary.rule(), behind, behind.before(pos), pos - 1, read, seen.from());
        boolean right = pos < seen.to() && isWord(boundary.rule(), read, pos, pos, read, seen.from());
        return boundary.sides().holds(left, right);
    }

    /** Whether the code point at {@code pos} is a word character, or a mark on a letter or digit. */
    private boolean isWord(WordRule rule, Window side, int pos, int unit, Window read, int floor) {
        int codePoint = side.codePointAt(pos);
        if (Window.isWord(rule, codePoint) || !isMark(codePoint)) {
            return Window.isWord(rule, codePoint);
        }
        // Going back by units, the search for the letter ends at the second half of any pair.
        boolean byUnits = search.has(JdkBug.BOUNDARY_AFTER_SUPPLEMENTARY);
        int base = byUnits ? unit : pos;
        while (base > floor && isMark(read.codePointAt(base))) {
            base = byUnits ? base - 1 : read.before(base);
        }
        return Character.isLetterOrDigit(read.codePointAt(base));
    }

    private static boolean isMark(int codePoint) {
        return Character.getType(codePoint) == Character.NON_SPACING_MARK;
    }

    boolean ofGrapheme(Window window, int pos) {
        Window seen = window.ahead().behind();
        if (pos == seen.from() || pos >= seen.to()) {
            dependOnEnd(pos != seen.from());
            return true;
        } else if (search.has(JdkBug.GRAPHEME_BOUNDARY)) {
            if (!search.splitsPair(pos) && search.submatchEnd > seen.to()) {
                throw new IndexOutOfBoundsException();
            }
            // Anywhere from the end of the cluster that follows the last match or sub-match.
            return !search.splitsPair(pos) && pos >= clusterEnd(search.submatchEnd, seen.to());
        }
        Input view = new Input(text, seen.from(), seen.to(), false, true, Mode.LOOKING_AT);
        return new Reference(GRAPHEME_BOUNDARY, view, new Reference.Observer() {}).search(pos, pos) != null;
    }

    /** Where the cluster at {@code pos} ends. That is past the limit if a pair is cut there and read whole. */
    int clusterEnd(int pos, int limit) {
        int end = Math.max(limit, pos + 1);
        end += search.splitsPair(end) && search.has(JdkBug.REGION_CUTS_PAIR) ? 1 : 0;
        Matcher cluster = CLUSTER.matcher(text.substring(pos, end));
        return cluster.lookingAt() ? pos + cluster.end() : end;
    }
}
