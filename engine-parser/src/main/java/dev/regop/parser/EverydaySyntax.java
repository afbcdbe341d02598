package dev.regop.parser;

import static dev.regop.parser.descent.Flags.CASE_INSENSITIVE;
import static dev.regop.parser.descent.Flags.DOTALL;
import static dev.regop.parser.descent.Flags.MULTILINE;

import dev.regop.ir.Limits;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Span;
import dev.regop.ir.tree.Tree;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A short way to the tree of an everyday Java pattern: ASCII classes, groups, repeats and the flags {@code ims}.
 *
 * <p>{@link JavaSyntax} knows every corner of the JDK's syntax, and loading its three dozen classes takes longer than all
 * else in a first use. This one class gives the very same tree, or none. It reports no error and has no rule for an odd
 * case: whatever is rare, wrong or read strangely by the JDK, it leaves. A method answers null, or {@link #UNUSUAL}, for that.
 */
public final class EverydaySyntax {
    private static final int UNUSUAL = -1;

    /** Follows the text, so that looking ahead needs no test. In the text itself it is unusual. */
    private static final char END = '\uFFFF';

    private static final long DIGITS = 0x03FF000000000000L;
    private static final long SPACES = 0x0000000100003E00L;
    private static final long CAPITALS = 0x07FFFFFEL;
    private static final long WORD_LETTERS = CAPITALS | 1L << ('_' - 64) | CAPITALS << 32;

    private final char[] text;
    private int position;
    private int flags;

    /** The nodes of all unfinished branches and alternations. */
    private Node[] stack = new Node[8];

    private int size;
    private int groups;
    private @Nullable Map<String, Integer> names;
    private boolean refers;
    private int depth;
    private int deepest;

    // These tell what a group holds, by how they have grown since it was opened.
    private int consumers;
    private int repeats;

    // The run of plain characters that is being read. They are gathered in place, at its start.
    private int runStart;
    private int runEnd;
    private int runLength;

    // The members of the class that is being read.
    private long below64;
    private long below128;
    private boolean beyondAscii;

    private EverydaySyntax(String pattern, int flags) {
        text = new char[pattern.length() + 2];
        pattern.getChars(0, pattern.length(), text, 0);
        text[pattern.length()] = END;
        this.flags = flags;
    }

    /** The tree that {@link JavaSyntax} gives under the running JDK's rule for {@code \b}; or null. */
    public static @Nullable Tree parse(String pattern, int flags) {
        if ((flags & ~(CASE_INSENSITIVE | MULTILINE | DOTALL)) != 0 || pattern.length() > Limits.PATTERN_LENGTH) {
            return null;
        }
        EverydaySyntax parser = new EverydaySyntax(pattern, flags);
        Node root = parser.alternation();
        if (root == null || parser.position != pattern.length()) {
            return null;
        }
        Map<String, Integer> names = parser.names == null ? Map.of() : Collections.unmodifiableMap(parser.names);
        return new Tree(root, parser.groups, names, parser.flags, parser.deepest, parser.refers, Rules.JAVA, Map.of());
    }

    private @Nullable Node alternation() {
        int start = position;
        int mark = size;
        do {
            int branchStart = position;
            int branchMark = size;
            for (char c = text[position]; c != '|' && c != ')' && c != END; c = text[position]) {
                if (!piece(c)) {
                    return null;
                }
            }
            endRun();
            if (size != branchMark + 1) {
                push(new Node.Sequence(popTo(branchMark), spanFrom(branchStart)));
            }
        } while (skip('|'));
        return size == mark + 1 ? stack[--size] : new Node.Branch(popTo(mark), spanFrom(start));
    }

    /** Reads an atom that begins with {@code first}, and its quantifier. Tells whether both were usual. */
    private boolean piece(char first) {
        int start = position;
        int consumersBefore = consumers;
        int literal = isOperator(first) ? UNUSUAL : character();
        Node atom;
        if (literal != UNUSUAL) {
            consumers++;
            boolean hasCases = (flags & CASE_INSENSITIVE) != 0 && isLetter(literal);
            if (!hasCases && !isQuantifier(text[position])) {
                runStart = runLength == 0 ? start : runStart;
                runEnd = position;
                text[runStart + runLength++] = (char) literal;
                return true;
            }
            long cases = 1L << literal | 1L << (literal ^ ' ');
            atom = hasCases
                    ? new Node.AnyOf(CodePointSet.ofAscii(0, cases), spanFrom(start))
                    : new Node.Exact(String.valueOf((char) literal), spanFrom(start));
        } else if (first == '(' && isDirective()) {
            return true;
        } else {
            endRun();
            atom = first == '(' ? group() : leaf();
        }
        endRun();
        Node piece = atom != null && isQuantifier(text[position]) ? repeat(atom, start, consumersBefore) : atom;
        if (piece != null) {
            push(piece);
        }
        return piece != null;
    }

    private static boolean isOperator(char c) {
        return c == '(' || c == '[' || c == '.' || c == '^' || c == '$' || isQuantifier(c);
    }

    private static boolean isQuantifier(char c) {
        return c == '*' || c == '+' || c == '?' || c == '{';
    }

    private static boolean isLetter(int c) {
        return (c | ' ') >= 'a' && (c | ' ') <= 'z';
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** Consumes a character or an escape for one, and otherwise nothing. */
    private int character() {
        int length = text[position] == '\\' ? 2 : 1;
        int c = text[position + length - 1];
        if (length == 2 && (isLetter(c) || isDigit(c))) {
            int index = "tnrf".indexOf(c);
            c = index < 0 ? END : "\t\n\r\f".charAt(index);
        }
        if (c >= Character.MIN_SURROGATE) {
            return UNUSUAL;
        }
        position += length;
        return c;
    }

    private @Nullable Node leaf() {
        int start = position;
        char sign = text[position];
        boolean inLines = (flags & MULTILINE) != 0;
        if (sign == '\\' && !addSetEscape(true)) {
            position += 2;
            return escape(text[start + 1], start);
        }
        position += sign == '\\' ? 0 : 1;
        if (sign == '^') {
            return new Node.Assertion(inLines ? Anchor.LINE_START : Anchor.TEXT_START, spanFrom(start));
        }
        if (sign == '$') {
            return new Node.Assertion(inLines ? Anchor.LINE_END : Anchor.LAST_LINE_END, spanFrom(start));
        }
        CodePointSet dot = (flags & DOTALL) != 0 ? CodePointSet.ALL : CodePointSet.NOT_TERMINATOR;
        CodePointSet set = sign == '.' ? dot : sign == '[' ? bracketed() : sign == '\\' ? members(false) : null;
        consumers++;
        return set == null ? null : new Node.AnyOf(set, spanFrom(start));
    }

    private @Nullable Node escape(char letter, int start) {
        if (letter == 'A' || letter == 'z' || letter == 'Z') {
            Anchor anchor = letter == 'A' ? Anchor.TEXT_START : letter == 'z' ? Anchor.TEXT_END : Anchor.LAST_LINE_END;
            return new Node.Assertion(anchor, spanFrom(start));
        }
        if (letter == 'b' || letter == 'B') {
            Node.Boundary.Sides sides = letter == 'b' ? Node.Boundary.Sides.EDGE : Node.Boundary.Sides.NO_EDGE;
            return new Node.Boundary(WordRule.ofRunningJdk(), sides, spanFrom(start));
        }
        if (letter < '1' || letter > '0' + Math.min(groups, 9) || isDigit(text[position])) {
            return null;
        }
        refers = true;
        consumers++;
        repeats++;
        CaseFolding folding = (flags & CASE_INSENSITIVE) != 0 ? CaseFolding.ASCII : CaseFolding.NONE;
        return new Node.BackReference(letter - '0', folding, spanFrom(start));
    }

    /** Consumes {@code \d}, {@code \s}, {@code \w} or a capital of these, if one comes next. */
    private boolean addSetEscape(boolean isAlone) {
        int letter = text[position + 1] | ' ';
        if (text[position] != '\\' || (letter != 'd' && letter != 's' && letter != 'w')) {
            return false;
        }
        long negation = text[position + 1] == letter ? 0 : -1;
        below64 = (isAlone ? 0 : below64) | (negation ^ (letter == 's' ? SPACES : DIGITS));
        below128 = (isAlone ? 0 : below128) | (negation ^ (letter == 'w' ? WORD_LETTERS : 0));
        beyondAscii = (!isAlone && beyondAscii) || negation != 0;
        position += 2;
        return true;
    }

    private @Nullable CodePointSet bracketed() {
        deepest = Math.max(deepest, depth + 1);
        boolean negated = skip('^');
        below64 = 0;
        below128 = 0;
        beyondAscii = false;
        do {
            if (!addSetEscape(false) && !addRange()) {
                return null;
            }
        } while (!skip(']'));
        if ((flags & CASE_INSENSITIVE) != 0) {
            below128 |= (below128 & CAPITALS) << 32 | (below128 >>> 32 & CAPITALS);
        }
        return members(negated);
    }

    private boolean addRange() {
        char c = text[position];
        int first = c == '[' || c == ']' || (c == '&' && text[position + 1] == '&') ? UNUSUAL : character();
        int last = first;
        if (first != UNUSUAL && text[position] == '-' && text[position + 1] != ']' && text[position + 1] != '[') {
            position++;
            last = character();
        }
        below64 |= CodePointSet.bitsBelow(last + 1) & ~CodePointSet.bitsBelow(first);
        below128 |= CodePointSet.bitsBelow(last - 63) & ~CodePointSet.bitsBelow(first - 64);
        return first != UNUSUAL && first <= last && last < 128;
    }

    private CodePointSet members(boolean negated) {
        CodePointSet ascii =
                beyondAscii ? CodePointSet.ofAscii(~below64, ~below128) : CodePointSet.ofAscii(below64, below128);
        return beyondAscii == negated ? ascii : ascii.complement();
    }

    /** Consumes a directive such as {@code (?i)}, if one comes next. */
    private boolean isDirective() {
        int start = position++;
        int after = skip('?') ? readFlags() : UNUSUAL;
        boolean found = after != UNUSUAL && skip(')');
        flags = found ? after : flags;
        position = found ? position : start;
        return found;
    }

    /** Consumes letters such as {@code is-m}, and gives the flags that they leave. */
    private int readFlags() {
        int result = flags;
        for (boolean turnsOff = false; ; position++) {
            char c = text[position];
            int flag = c == 'i' ? CASE_INSENSITIVE : c == 'm' ? MULTILINE : c == 's' ? DOTALL : 0;
            if (flag == 0 && (c != '-' || turnsOff)) {
                return result;
            }
            turnsOff |= c == '-';
            result = turnsOff ? result & ~flag : result | flag;
        }
    }

    private @Nullable Node group() {
        int start = position++;
        int outerFlags = flags;
        int consumersBefore = consumers;
        int repeatsBefore = repeats;
        boolean isSpecial = skip('?');
        boolean hasAngle = isSpecial && skip('<');
        int kind = isSpecial ? kindOfGroup(hasAngle) : '(';
        int number = kind == '(' ? ++groups : 0;
        deepest = Math.max(deepest, ++depth);
        Node body = kind == UNUSUAL || depth >= DeepTrees.SAFE_NESTING ? null : alternation();
        depth--;
        flags = outerFlags;
        if (body == null || !skip(')')) {
            return null;
        }
        if (kind == '=' || kind == '!') {
            consumers = consumersBefore;
            // Whether the JDK takes a repeat in a lookbehind depends on how it is spelled.
            return hasAngle && repeats > repeatsBefore
                    ? null
                    : new Node.Look(hasAngle, kind == '!', body, spanFrom(start));
        }
        if (kind == '(') {
            return new Node.Group(number, body, spanFrom(start));
        }
        return kind == '>' ? new Node.Atomic(body, spanFrom(start)) : body;
    }

    /** Consumes the rest of the opening, and gives its last sign; or "(" for a group with a name. */
    private int kindOfGroup(boolean afterAngle) {
        char sign = text[position];
        if (sign == '=' || sign == '!' || (sign == '>' && !afterAngle)) {
            return text[position++];
        }
        if (!afterAngle) {
            flags = readFlags();
            return skip(':') ? ':' : UNUSUAL;
        }
        int start = position;
        while (isLetter(text[position]) || isDigit(text[position])) {
            position++;
        }
        names = names == null ? new HashMap<>() : names;
        boolean isNew = names.putIfAbsent(new String(text, start, position - start), groups + 1) == null;
        return isLetter(sign) && isNew && skip('>') ? '(' : UNUSUAL;
    }

    /** The JDK has rules of its own for a loop over what consumes nothing. */
    private @Nullable Node repeat(Node atom, int start, int consumersBefore) {
        char sign = text[position++];
        int min = sign == '{' ? number() : sign == '+' ? 1 : 0;
        int max = sign == '?' ? 1 : Node.UNBOUNDED;
        if (sign == '{') {
            max = !skip(',') ? min : text[position] == '}' ? max : number();
        }
        if (consumers == consumersBefore || min == UNUSUAL || max < min || (sign == '{' && !skip('}'))) {
            return null;
        }
        consumers = max == 0 ? consumersBefore : consumers;
        repeats++;
        Greed greed = skip('?') ? Greed.LAZY : skip('+') ? Greed.POSSESSIVE : Greed.GREEDY;
        return new Node.Repeat(atom, min, max, greed, spanFrom(start));
    }

    private int number() {
        int start = position;
        int value = 0;
        while (isDigit(text[position])) {
            value = 10 * value + (text[position++] - '0');
        }
        return position == start || position - start > 9 ? UNUSUAL : value;
    }

    private boolean skip(char wanted) {
        boolean found = text[position] == wanted;
        position += found ? 1 : 0;
        return found;
    }

    private Span spanFrom(int start) {
        return new Span(start, position);
    }

    private void endRun() {
        if (runLength > 0) {
            push(new Node.Exact(new String(text, runStart, runLength), new Span(runStart, runEnd)));
            runLength = 0;
        }
    }

    private void push(Node node) {
        if (size == stack.length) {
            stack = Arrays.copyOf(stack, 2 * size);
        }
        stack[size++] = node;
    }

    private List<Node> popTo(int mark) {
        int end = size;
        size = mark;
        return end - mark == 2 ? List.of(stack[mark], stack[mark + 1]) : List.of(Arrays.copyOfRange(stack, mark, end));
    }
}
