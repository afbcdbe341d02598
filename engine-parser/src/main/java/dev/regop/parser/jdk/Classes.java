package dev.regop.parser.jdk;

import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Dialect;
import dev.regop.parser.descent.Members;
import dev.regop.parser.unicode.CaseVariants;
import org.jspecify.annotations.Nullable;

/**
 * Reads one class in brackets. Members bind tightest, then {@code &&}, then a leading {@code ^}. Case is folded member
 * by member, so before any negation.
 */
final class Classes {
    private static final int VERTICAL_TAB = 0x0B;
    private static final int LAST_LATIN1 = 0xFF;
    private static final int SHARP_S = 0xDF;

    private final JavaCursor in;
    private final Budget budget;

    /** The members read since the last {@code &&}, or what that left of the earlier ones. */
    private Members members = new Members();

    /** The class comes to {@code settled}, and those of {@code members} that are {@code within}. */
    private CodePointSet settled = CodePointSet.EMPTY;

    private @Nullable CodePointSet within;

    /** The last member that is more than a Latin-1 character, and whether such a character has come since. */
    private @Nullable CodePointSet lastSet;

    private boolean endsInLatin1;

    private Classes(JavaCursor in, Budget budget) {
        this.in = in;
        this.budget = budget;
    }

    /** Consumes the class whose opening bracket comes next. */
    static CodePointSet read(JavaCursor in, Budget budget) {
        in.take();
        budget.descend();
        boolean negated = in.peekRaw() == '^' && in.skip('^');
        CodePointSet set = new Classes(in, budget).contents();
        budget.ascend();
        return negated ? set.complement() : set;
    }

    private CodePointSet contents() {
        // A bracket that comes first is a member.
        do {
            int next = in.peek();
            if (next == Cursor.END) {
                throw in.errorAtLast("A class is not closed");
            } else if (next == '[') {
                add(read(in, budget));
            } else if (next == '&') {
                ampersand();
            } else {
                member();
            }
        } while (!in.skip(']'));
        return within == null ? members.build() : settled.union(intersect(within, members.build()));
    }

    private void ampersand() {
        in.take();
        if (in.skip('&')) {
            intersection();
        } else {
            // Under COMMENTS the JDK loses a lone & that has spacing after it, and takes what comes next as a member.
            in.stepBack();
            member();
        }
    }

    /** Reads the classes in brackets that follow {@code &&}. If more members follow, the rest is one operand too. */
    private void intersection() {
        CodePointSet left = lastSet == null && !endsInLatin1 ? CodePointSet.ALL : members.build();
        CodePointSet bracketed = in.peek() == '[' ? bracketedClasses() : null;
        members = new Members();
        if (endsOperand(bracketed != null)) {
            CodePointSet right = bracketed != null ? bracketed : standInForOperand(left);
            members.add(intersect(left, right));
            lastSet = right;
        } else {
            within = within == null ? left : intersect(within, left);
            if (bracketed != null) {
                budget.merge(settled);
                settled = settled.union(intersect(within, bracketed));
            }
            lastSet = null;
        }
        endsInLatin1 = false;
    }

    private CodePointSet bracketedClasses() {
        Members union = new Members();
        while (in.peek() == '[') {
            CodePointSet nested = read(in, budget);
            budget.merge(nested);
            union.add(nested);
        }
        return union.build();
    }

    /** A third ampersand ends a blank operand, so {@code [a&&&b]} has three members. After a class it takes two. */
    private boolean endsOperand(boolean afterClass) {
        if (in.peek() != '&' || !afterClass) {
            return in.peek() == ']' || in.peek() == '&';
        }
        int start = in.position();
        in.take();
        boolean doubled = in.peek() == '&';
        in.moveTo(start);
        return doubled;
    }

    /**
     * With nothing on its right, {@code &&} takes the last member from its left: {@code [a[b]&&]} is {@code b}. Latin-1
     * characters count as one member, and may come last only if there is no other.
     */
    private CodePointSet standInForOperand(CodePointSet left) {
        if (endsInLatin1 == (lastSet != null)) {
            throw in.errorAtLast("&& needs a class on its right");
        }
        return lastSet == null ? left : lastSet;
    }

    private CodePointSet intersect(CodePointSet one, CodePointSet other) {
        budget.merge(one);
        budget.merge(other);
        return one.intersection(other);
    }

    /** Reads a character, a range, or an escape that stands for a set. */
    private void member() {
        if (in.peek() == Cursor.END) {
            throw in.errorAtNext("A class is not closed");
        }
        int first = character(false);
        if (first == Dialect.NOT_LITERAL) {
            add(setEscape());
        } else if (in.peek() == '-' && in.peekSecondRaw() != ']' && in.peekSecondRaw() != '[') {
            in.take();
            add(CaseVariants.ofRange(first, rangeEnd(first), in.folding()));
        } else {
            addSingle(first);
        }
    }

    private int rangeEnd(int first) {
        if (in.peek() == Cursor.END) {
            throw in.errorAtNext("A class is not closed");
        }
        boolean escaped = in.peekRaw() == '\\';
        int last = character(true);
        if (last == Dialect.NOT_LITERAL) {
            in.take();
            in.take();
            throw in.errorAtLast("A range has to end in a single character");
        }
        if (last < first) {
            if (!escaped) {
                in.peek();
            }
            throw in.errorAtLast("A range runs backwards");
        }
        return last;
    }

    /** Consumes a character or an escape for one, and otherwise nothing. */
    private int character(boolean endsRange) {
        if (in.peekRaw() != '\\') {
            return in.take();
        }
        if (in.peekSecondRaw() == 'v') {
            // As an end of a range, \v has its old meaning of one character.
            int start = in.position();
            in.moveTo(start + 2);
            if (endsRange || in.peekRaw() == '-') {
                return VERTICAL_TAB;
            }
            in.moveTo(start);
        }
        return CharacterEscapes.read(in);
    }

    private CodePointSet setEscape() {
        in.take();
        int letter = in.take();
        CodePointSet set = SetEscapes.read(in, letter);
        if (set == null) {
            throw in.errorAtLast("\\" + (char) letter + " has no meaning in a class");
        }
        return set;
    }

    private void addSingle(int codePoint) {
        CodePointSet variants = CaseVariants.of(codePoint, in.folding());
        CodePointSet set = variants == null ? CodePointSet.of(codePoint) : variants;
        members.add(set);
        // The JDK overlooks the capital of the sharp s here.
        endsInLatin1 = set.max() <= LAST_LATIN1 || codePoint == SHARP_S;
        lastSet = endsInLatin1 ? lastSet : set;
    }

    private void add(CodePointSet set) {
        budget.merge(set);
        members.add(set);
        lastSet = set;
        endsInLatin1 = false;
    }
}
