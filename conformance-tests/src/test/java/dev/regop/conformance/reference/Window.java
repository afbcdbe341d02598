package dev.regop.conformance.reference;

import dev.regop.conformance.model.Input;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Folds;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.search.breaks.Breaks;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The part of the input that a node may read: the region, or more inside lookaround with transparent bounds. */
public record Window(Input input, int from, int to) {
    private static final List<String> TERMINATORS = List.of("\r\n", "\n", "\r", "\u0085", "\u2028", "\u2029");
    private static final List<String> UNIX_TERMINATORS = List.of("\n");
    private static final Pattern UNICODE_WORD = Pattern.compile("(?U)\\w");
    private static final Pattern CLUSTER = Pattern.compile("\\X");

    public Window(Input input) {
        this(input, input.from(), input.to());
    }

    public Window ahead() {
        return input.transparent() ? new Window(input, from, input.text().length()) : this;
    }

    public Window behind() {
        return input.transparent() ? new Window(input, 0, to) : this;
    }

    public int codePointAt(int pos) {
        return input.text().substring(pos, Math.min(to, pos + 2)).codePointAt(0);
    }

    public int after(int pos) {
        return pos + Character.charCount(codePointAt(pos));
    }

    public int before(int pos) {
        return pos - 2 >= from && after(pos - 2) == pos ? pos - 2 : pos - 1;
    }

    /** Whether {@code pos} is between the halves of a pair, both of which are in this window. */
    public boolean splitsPair(int pos) {
        return pos > from && pos < to && after(pos - 1) > pos;
    }

    public boolean holds(Anchor anchor, int pos, int lastEnd) {
        int start = input.anchoring() ? from : 0;
        int end = input.anchoring() ? to : input.text().length();
        return switch (anchor) {
            case TEXT_START -> pos == start;
            case LINE_START -> pos != end && (pos == start || (follows(TERMINATORS, pos) && !insideCrLf(pos)));
            case UNIX_LINE_START -> pos != end && (pos == start || follows(UNIX_TERMINATORS, pos));
            case PERL_LINE_START -> pos == start || (pos != end && follows(UNIX_TERMINATORS, pos));
            case POSIX_LINE_START -> pos == start || follows(UNIX_TERMINATORS, pos);
            case AFTER_NEWLINE -> pos > start && follows(UNIX_TERMINATORS, pos);
            case BEFORE_NEWLINE -> pos < end && precedes(UNIX_TERMINATORS, pos);
            case PAST_LAST_MATCH -> pos > lastEnd;
            case TEXT_END -> pos == end;
            case LAST_LINE_END ->
                pos == end || (TERMINATORS.contains(input.text().substring(pos, end)) && !insideCrLf(pos));
            case UNIX_LAST_LINE_END ->
                pos == end || UNIX_TERMINATORS.contains(input.text().substring(pos, end));
            case LINE_END -> pos == end || (precedes(TERMINATORS, pos) && !insideCrLf(pos));
            case UNIX_LINE_END -> pos == end || precedes(UNIX_TERMINATORS, pos);
            case WORD_BREAK, SENTENCE_BREAK, LINE_BREAK -> atBreak(anchor, pos);
            case VISIBLE_START -> pos == behind().from;
            case LAST_MATCH_END -> pos == lastEnd;
            case REGION_END -> pos == input.to();
        };
    }

    /** The rules themselves are the engine's, which are tested against Unicode's own cases. */
    private boolean atBreak(Anchor anchor, int pos) {
        String text = input.text();
        return (input.transparent() ? Breaks.of(anchor, text, 0, text.length()) : Breaks.of(anchor, text, from, to))
                .at(pos);
    }

    private boolean follows(List<String> terminators, int pos) {
        return terminators.stream().anyMatch(end -> input.text().startsWith(end, pos - end.length()));
    }

    private boolean precedes(List<String> terminators, int pos) {
        return terminators.stream().anyMatch(end -> input.text().startsWith(end, pos));
    }

    private boolean insideCrLf(int pos) {
        return input.text().startsWith("\r\n", pos - 1);
    }

    public boolean holds(Node.Boundary boundary, int pos) {
        WordRule rule = boundary.rule();
        Window seen = ahead().behind();
        boolean left = pos > seen.from && new Window(input, seen.from, pos).isWordAt(rule, seen.before(pos));
        boolean right = pos < seen.to && seen.isWordAt(rule, pos);
        return switch (boundary.sides()) {
            case EDGE -> left != right;
            case NO_EDGE -> left == right;
            case WORD_START -> !left && right;
            case WORD_END -> left && !right;
        };
    }

    private boolean isWordAt(WordRule rule, int pos) {
        boolean word = isWord(rule, codePointAt(pos));
        int base = pos;
        while (base > from && isMarkAt(base)) {
            base = before(base);
        }
        return word || (rule != WordRule.PLAIN_ASCII && base < pos && Character.isLetterOrDigit(codePointAt(base)));
    }

    /** Whether a code point is a word character by itself, whatever it is attached to. */
    public static boolean isWord(WordRule rule, int codePoint) {
        return switch (rule) {
            case PLAIN_ASCII, ASCII -> codePoint == '_' || (codePoint < 128 && Character.isLetterOrDigit(codePoint));
            case LETTER_OR_DIGIT -> codePoint == '_' || Character.isLetterOrDigit(codePoint);
            case UNICODE -> UNICODE_WORD.matcher(Character.toString(codePoint)).matches();
        };
    }

    private boolean isMarkAt(int pos) {
        return Character.getType(codePointAt(pos)) == Character.NON_SPACING_MARK;
    }

    /** Where a copy of {@code wanted} that starts at {@code pos} ends, or -1. */
    public int endOfCopy(String wanted, int pos, CaseFolding folding) {
        if (folding == CaseFolding.NONE) {
            return pos + wanted.length() <= to && input.text().startsWith(wanted, pos) ? pos + wanted.length() : -1;
        }
        if (!folding.isFull()) {
            int end = pos + wanted.length();
            return end <= to && folded(wanted, folding).equals(folded(pos, end, folding)) ? end : -1;
        }
        List<Integer> fold = folded(wanted, folding);
        int end = pos;
        for (int length = 0; length < fold.size() && end < to; end = after(end)) {
            length += folded(end, after(end), folding).size();
        }
        return fold.equals(folded(pos, end, folding)) ? end : -1;
    }

    private List<Integer> folded(int start, int end, CaseFolding folding) {
        return folded(input.text().substring(start, end), folding);
    }

    private static List<Integer> folded(String text, CaseFolding folding) {
        return text.codePoints().flatMap(c -> fold(c, folding)).boxed().toList();
    }

    /** The table of full folds is the engine's, which is tested against perl's. */
    private static IntStream fold(int c, CaseFolding folding) {
        if (folding.isFull()) {
            long whole = Folds.of(c, folding == CaseFolding.FULL_ASCII_APART);
            return LongStream.iterate(whole, fold -> fold != Folds.EMPTY, Folds::rest)
                    .mapToInt(Folds::first);
        }
        boolean folds = folding == CaseFolding.UNICODE || (folding == CaseFolding.ASCII && c < 128);
        return IntStream.of(folds ? Character.toLowerCase(Character.toUpperCase(c)) : c);
    }

    /** Where a member of the set that starts at {@code pos} can end under CANON_EQ, the longest first. */
    public List<Integer> composedEnds(CodePointSet set, int pos) {
        if (pos == to) {
            return List.of();
        }
        Matcher cluster = CLUSTER.matcher(input.text().substring(pos, to));
        int clusterEnd = cluster.lookingAt() ? pos + cluster.end() : to;
        int end = after(pos);
        if (end == clusterEnd) {
            return set.contains(codePointAt(pos)) ? List.of(end) : List.of();
        }
        List<Integer> ends = new ArrayList<>();
        while (end < clusterEnd) {
            end = after(end);
            int[] composed = Normalizer.normalize(input.text().substring(pos, end), Normalizer.Form.NFC)
                    .codePoints()
                    .toArray();
            if (composed.length == 1 && set.contains(composed[0])) {
                ends.add(0, end);
            }
        }
        return ends;
    }
}
