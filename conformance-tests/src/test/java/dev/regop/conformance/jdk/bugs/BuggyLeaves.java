package dev.regop.conformance.jdk.bugs;

import dev.regop.conformance.model.Groups;
import dev.regop.conformance.reference.Window;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.parser.unicode.LineBreak;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The parts of a {@link BuggySearch} that read the text, and what each does to the end flags. */
final class BuggyLeaves {
    private final BuggySearch search;
    private final BuggyBoundaries boundaries;
    private final String text;

    BuggyLeaves(BuggySearch search) {
        this.search = search;
        this.boundaries = new BuggyBoundaries(search);
        this.text = search.input.text();
    }

    boolean match(Part part, Window window, int pos, IntPredicate rest) {
        if (part instanceof Part.Word word) {
            return word(word, window, pos, rest);
        } else if (part instanceof Part.One one) {
            return one(one.set(), window, pos, rest);
        } else if (part instanceof Part.Composed composed) {
            return composed(composed.set(), window, pos, rest);
        } else if (part instanceof Part.BackReference reference) {
            return backReference(reference.node(), window, pos, rest);
        } else if (part instanceof Part.Assertion assertion) {
            return assertion(assertion.anchor(), window, pos, rest);
        } else if (part instanceof Part.Boundary boundary) {
            return boundaries.ofWord(boundary.node(), window, pos) && rest.test(pos);
        }
        return switch ((Part.Escape) part) {
            case LINE_BREAK -> lineBreak(window, pos, rest);
            case CLUSTER -> pos < window.to() ? rest.test(boundaries.clusterEnd(pos, window.to())) : failAtEnd();
            case GRAPHEME_BOUNDARY -> boundaries.ofGrapheme(window, pos) && rest.test(pos);
            case REFERENCE_TO_NO_GROUP -> false;
        };
    }

    private boolean failAtEnd() {
        search.hitEnd = true;
        return false;
    }

    /** Whether the code point at {@code pos} is a pair that the window cuts, and is read whole all the same. */
    private boolean readsAcrossEnd(Window window, int pos) {
        return pos + 1 == window.to() && search.splitsPair(window.to()) && search.has(JdkBug.REGION_CUTS_PAIR);
    }

    private boolean word(Part.Word word, Window window, int pos, IntPredicate rest) {
        int at = pos;
        for (CodePointSet cases : word.characters()) {
            if (at >= window.to()) {
                return failAtEnd();
            } else if (readsAcrossEnd(window, at)) {
                return cases.contains(text.codePointAt(at)) && failAtEnd();
            } else if (!cases.contains(window.codePointAt(at))) {
                return couldBeCompleted(cases, window, at) && failAtEnd();
            }
            at = window.after(at);
        }
        return rest.test(at);
    }

    /** Whether the window ends in the first half of a literal. */
    private boolean couldBeCompleted(CodePointSet literal, Window window, int pos) {
        return !search.has(JdkBug.END_INSIDE_PAIR)
                && pos + 1 == window.to()
                && literal.isSingle()
                && Character.isSupplementaryCodePoint(literal.min())
                && Character.highSurrogate(literal.min()) == text.charAt(pos);
    }

    private boolean one(CharacterSet set, Window window, int pos, IntPredicate rest) {
        if (pos >= window.to() || (readsAcrossEnd(window, pos) && set.makesJdkReadPairs())) {
            return failAtEnd();
        } else if (!set.contains(window.codePointAt(pos), search.bugs)) {
            return couldBeCompleted(set.members(), window, pos)
                    && search.pattern.isUnrepeatedLiteral(set)
                    && failAtEnd();
        }
        return rest.test(window.after(pos));
    }

    /** A greedy loop over one character, with no maximum. */
    boolean run(CharacterSet set, int min, Window window, int pos, IntPredicate rest) {
        List<Integer> ends = new ArrayList<>(List.of(pos));
        int at = pos;
        while (at < window.to() && set.contains(window.codePointAt(at), search.bugs)) {
            at = window.after(at);
            ends.add(at);
        }
        search.hitEnd |= at >= window.to() || (readsAcrossEnd(window, at) && set.makesJdkReadPairs());
        for (int count = ends.size() - 1; count >= min; count--) {
            if (rest.test(ends.get(count))) {
                return true;
            }
        }
        return false;
    }

    private boolean lineBreak(Window window, int pos, IntPredicate rest) {
        if (pos >= window.to()) {
            return failAtEnd();
        }
        search.hitEnd |= text.charAt(pos) == '\r' && pos + 1 == window.to();
        return (pos + 2 <= window.to() && text.startsWith("\r\n", pos) && rest.test(pos + 2))
                || (LineBreak.VERTICAL_SPACE.contains(text.charAt(pos)) && rest.test(pos + 1));
    }

    private boolean composed(CharacterSet set, Window window, int pos, IntPredicate rest) {
        if (pos >= window.to()) {
            return failAtEnd();
        }
        int clusterEnd = boundaries.clusterEnd(pos, window.to());
        Window cluster = new Window(search.input, pos, clusterEnd);
        int second = cluster.after(pos);
        if (second == clusterEnd && set.contains(cluster.codePointAt(pos), search.bugs)) {
            return rest.test(second);
        }
        int end = clusterEnd;
        for (; end > second; end = cluster.before(end)) {
            int[] composed = Normalizer.normalize(text.substring(pos, end), Normalizer.Form.NFC)
                    .codePoints()
                    .toArray();
            if (composed.length == 1 && set.contains(composed[0], search.bugs) && rest.test(end)) {
                return true;
            }
        }
        return end >= window.to() && search.has(JdkBug.END_IN_COMPOSED_CLASS) && failAtEnd();
    }

    private boolean backReference(Node.BackReference reference, Window window, int pos, IntPredicate rest) {
        Groups groups = search.has(JdkBug.LEAK_INTO_BACK_REFERENCE) ? search.groups : search.groupsOnPath;
        int start = groups.start(reference.group());
        if (start < 0) {
            return false;
        }
        int length = groups.end(reference.group()) - start;
        if (pos + length > window.to()) {
            return failAtEnd();
        }
        boolean same = reference.folding() == CaseFolding.NONE
                ? text.regionMatches(start, text, pos, length)
                : foldAlike(start, pos, length, reference.folding());
        return same && rest.test(pos + length);
    }

    private boolean foldAlike(int original, int copy, int length, CaseFolding folding) {
        boolean miscounts = search.has(JdkBug.BACK_REFERENCE_TO_SUPPLEMENTARY);
        boolean readsOn = miscounts || search.has(JdkBug.REGION_CUTS_PAIR);
        Window left = new Window(search.input, original, readsOn ? text.length() : original + length);
        Window right = new Window(search.input, copy, readsOn ? text.length() : copy + length);
        int one = original;
        int other = copy;
        // The miscount compares as many code points as there are units, and so runs past both texts.
        for (int compared = 0; miscounts ? compared < length : one < original + length; compared++) {
            if (folding.fold(left.codePointAt(one)) != folding.fold(right.codePointAt(other))) {
                return false;
            }
            one = left.after(one);
            other = right.after(other);
        }
        return true;
    }

    private boolean assertion(Anchor anchor, Window window, int pos, IntPredicate rest) {
        boolean holds = boundaries.ofLine(anchor, window, pos);
        if (!holds || !rest.test(pos)) {
            return false;
        }
        if (anchor == Anchor.TEXT_START && search.has(JdkBug.START_MOVED_BY_LOOKBEHIND)) {
            search.matchStart = pos;
        }
        return true;
    }
}
