package dev.regop.parser.perl;

import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.StateTest;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Errors;
import dev.regop.parser.unicode.AsciiSets;
import java.util.Iterator;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads whatever refers to a group: back-references, calls and conditions. The group may come later in the pattern. A
 * first reading then guesses, and the pattern is read again with all its groups known.
 */
final class References {
    /** About the length of the text that spells out one link of a chain of conditionals. */
    private static final int LINK_LENGTH = 10;

    private final PerlCursor in;
    private final Budget budget;
    private final Captures soFar;
    private final @Nullable Captures all;
    private boolean guessed;
    private boolean usedName;
    private boolean hasBackReference;
    private boolean hasCondition;
    private boolean hasCall;

    /** {@code all} is what a first reading found, and null during that. */
    References(PerlCursor in, Budget budget, Captures soFar, @Nullable Captures all) {
        this.in = in;
        this.budget = budget;
        this.soFar = soFar;
        this.all = all;
    }

    boolean needSecondReading() {
        return all == null && (guessed || (usedName && !soFar.sharedNames().isEmpty()));
    }

    boolean hasBackReference() {
        return hasBackReference;
    }

    /** Whether a call may look at groups that its caller set. */
    boolean mayReadGroupsInCall() {
        return hasCall && (hasBackReference || hasCondition);
    }

    /** Consumes a group name, and the character that has to close it. */
    String name(char close) {
        int start = in.position();
        while (isInName(in.peek())) {
            in.take();
        }
        String name = in.textFrom(start);
        if (name.isEmpty() || !startsName(name.codePointAt(0))) {
            in.moveTo(start);
            throw in.errorAtNext("A group name has to start with a letter or _");
        }
        if (close == '}') {
            in.skipBlanks();
        }
        in.expect(close, "A group name has only word characters, and this one ends with " + close);
        return name;
    }

    private static boolean isInName(int c) {
        return c != Cursor.END && (c < 128 ? AsciiSets.WORD : NamedSets.word()).contains(c);
    }

    private static boolean startsName(int c) {
        return c == '_' || Character.isUnicodeIdentifierStart(c);
    }

    /** Consumes the digits of {@code \12}. */
    Node numbered(int start) {
        return backReference(existing(in.takeNumber()), in.spanFrom(start));
    }

    /** Consumes what follows {@code \g}: a number, perhaps negative, or in braces a number or a name. */
    Node afterG(int start) {
        boolean braced = in.skip('{');
        if (braced) {
            in.skipBlanks();
            if (in.peek() != '-' && in.peekDigit(10) < 0) {
                return named('}', start);
            }
        }
        boolean relative = in.skip('-');
        int number = positiveNumber("\\g needs a group number from 1 on, or a name in braces");
        if (braced) {
            in.skipBlanks();
            in.expect('}', "\\g{ is not closed");
        }
        return backReference(existing(relative ? soFar.last() + 1 - number : number), in.spanFrom(start));
    }

    /** Consumes what follows {@code \k}. */
    Node afterK(int start) {
        if (in.skip('{')) {
            in.skipBlanks();
            return named('}', start);
        }
        if (in.skip('\'')) {
            return named('\'', start);
        }
        in.expect('<', "\\k needs a group name in <>, '' or {}");
        return named('>', start);
    }

    /** Consumes the name of a back-reference, which means the leftmost group of that name that is set. */
    Node named(char close, int start) {
        Set<Integer> groups = groupsNamed(close);
        Span span = in.spanFrom(start);
        return groups.size() == 1
                ? backReference(groups.iterator().next(), span)
                : firstThatIsSet(groups.iterator(), group -> backReference(group, span), span);
    }

    private Node backReference(int group, Span span) {
        hasBackReference = true;
        CaseFolding folding = in.has(Modifiers.I) ? in.fullFolding().forBackReference() : CaseFolding.NONE;
        return new Node.BackReference(group, folding, span);
    }

    /** {@code (?(1)..|(?(2)..|(*FAIL)))}. */
    private Node firstThatIsSet(Iterator<Integer> groups, IntFunction<Node> then, Span span) {
        if (!groups.hasNext()) {
            return new Node.AnyOf(CodePointSet.EMPTY, span);
        }
        int group = groups.next();
        budget.spellOut(LINK_LENGTH);
        budget.descend();
        Node otherwise = firstThatIsSet(groups, then, span);
        budget.ascend();
        return new Node.Conditional(isSet(group, span), then.apply(group), otherwise, span);
    }

    private Node isSet(int group, Span span) {
        hasCondition = true;
        return new StateTest(StateTest.Question.GROUP_SET, group, span);
    }

    /** Consumes the rest of {@code (?&name)}. */
    Node namedCall(int start) {
        return call(groupsNamed(')').iterator().next(), start);
    }

    /** Consumes what follows the question mark of {@code (?R)}, {@code (?1)}, {@code (?-1)} or {@code (?+1)}. */
    Node numberedCall(int start) {
        int group = in.skip('R') || in.skip('0') ? 0 : existing(calledNumber());
        in.expect(')', "A call is not closed");
        return call(group, start);
    }

    private long calledNumber() {
        String reason = "A relative call needs a number from 1 on";
        if (in.skip('+')) {
            return (long) soFar.last() + positiveNumber(reason);
        }
        return in.skip('-') ? soFar.last() + 1 - positiveNumber(reason) : in.takeNumber();
    }

    private Node call(int group, int start) {
        hasCall = true;
        return new Node.Call(group, in.spanFrom(start));
    }

    /** Consumes a condition that is no lookaround, from after its opening parenthesis. */
    Node condition(int start) {
        if (in.peek() == '<' || in.peek() == '\'') {
            return namedCondition(in.take() == '<' ? '>' : '\'', start);
        }
        if (in.skip("R&")) {
            int group = groupsNamed(')').iterator().next();
            return new StateTest(StateTest.Question.IN_CALL, group, in.spanFrom(start));
        }
        if (in.skip("DEFINE")) {
            return new StateTest(StateTest.Question.NEVER, 0, closeCondition(start));
        }
        if (in.skip('R')) {
            return recursionCondition(start);
        }
        int group = positiveNumber("A condition is a group number, <name>, R, DEFINE or a lookaround");
        Span span = closeCondition(start);
        return mayExist(group) ? isSet(group, span) : new StateTest(StateTest.Question.NEVER, group, span);
    }

    private Node namedCondition(char close, int start) {
        Set<Integer> groups = groupsNamed(close);
        Span span = closeCondition(start);
        if (groups.size() == 1) {
            return isSet(groups.iterator().next(), span);
        }
        Node anyIsSet = firstThatIsSet(groups.iterator(), unused -> Node.Sequence.empty(span), span);
        return new Node.Look(false, false, anyIsSet, span);
    }

    private Node recursionCondition(int start) {
        if (in.peekDigit(10) < 0) {
            return new StateTest(StateTest.Question.IN_ANY_CALL, 0, closeCondition(start));
        }
        int group = in.skip('0') ? 0 : in.takeNumber();
        Span span = closeCondition(start);
        return new StateTest(mayExist(group) ? StateTest.Question.IN_CALL : StateTest.Question.NEVER, group, span);
    }

    private Span closeCondition(int start) {
        in.expect(')', "A condition is not closed");
        return in.spanFrom(start);
    }

    private int positiveNumber(String reasonIfMissing) {
        if (in.peekDigit(10) <= 0) {
            throw in.errorAtNext(reasonIfMissing);
        }
        return in.takeNumber();
    }

    private int existing(long group) {
        if (group < 1 || group >= Integer.MAX_VALUE || !mayExist((int) group)) {
            throw in.errorAtLast("This refers to a group that does not exist");
        }
        return (int) group;
    }

    private boolean mayExist(int group) {
        guessed |= group > soFar.count();
        return all == null || group <= all.count();
    }

    /** Consumes a name, and returns at least one group. */
    private Set<Integer> groupsNamed(char close) {
        String name = name(close);
        usedName = true;
        Set<Integer> groups = (all == null ? soFar : all).named(name);
        if (!groups.isEmpty()) {
            return groups;
        }
        if (all != null) {
            throw in.errorAtLast("No group is named " + Errors.quote(name));
        }
        guessed = true;
        return Set.of(1);
    }
}
