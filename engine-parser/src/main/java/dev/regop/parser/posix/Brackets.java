package dev.regop.parser.posix;

import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Errors;
import dev.regop.parser.descent.Members;
import dev.regop.parser.posix.Refusal.Code;
import dev.regop.parser.unicode.CaseVariants;

/**
 * Reads one bracket expression. Characters collate by code point and none is equivalent to another, so {@code [.c.]}
 * and {@code [=c=]} both stand for just {@code c}.
 */
final class Brackets {
    private final PosixCursor in;
    private final Budget budget;
    private final int start;
    private final Members members = new Members();

    private Brackets(PosixCursor in, Budget budget) {
        this.in = in;
        this.budget = budget;
        this.start = in.position();
    }

    static CodePointSet read(PosixCursor in, Budget budget) {
        return budget.keep(new Brackets(in, budget).expression());
    }

    private CodePointSet expression() {
        in.take();
        boolean negated = in.skip('^');
        // At the front, ] and - are ordinary.
        item();
        while (!in.skip(']')) {
            if (hyphenJoins()) {
                throw in.refuse(Code.REG_ERANGE, in.position(), "A range cannot start at a class or at another range");
            }
            item();
        }
        if (negated && in.byLines()) {
            add(CodePointSet.of('\n'));
        }
        return negated ? members.build().complement() : members.build();
    }

    private void item() {
        int itemStart = in.position();
        if (opens(':')) {
            add(namedClass());
        } else if (opens('=')) {
            addCharacter(element('='));
        } else {
            int first = character();
            if (hyphenJoins()) {
                addRange(first, itemStart);
            } else {
                addCharacter(first);
            }
        }
    }

    /** Whether a hyphen comes next that is not the last member. */
    private boolean hyphenJoins() {
        return in.peek() == '-' && in.peekSecondRaw() != ']';
    }

    private boolean opens(char delimiter) {
        return in.peek() == '[' && in.peekSecondRaw() == delimiter;
    }

    private void addRange(int first, int rangeStart) {
        in.take();
        if (opens(':') || opens('=')) {
            throw in.refuse(Code.REG_ERANGE, rangeStart, "A range cannot end at a class");
        }
        int last = character();
        if (last < first) {
            throw in.refuse(
                    Code.REG_ERANGE,
                    rangeStart,
                    "The range " + Errors.quote(in.textFrom(rangeStart)) + " is backwards");
        }
        add(CaseVariants.ofRange(first, last, in.folding()));
    }

    private void addCharacter(int codePoint) {
        CodePointSet variants = CaseVariants.of(codePoint, in.folding());
        add(variants == null ? CodePointSet.of(codePoint) : variants);
    }

    private void add(CodePointSet set) {
        budget.merge(set);
        members.add(set);
    }

    private int character() {
        if (in.peek() == Cursor.END) {
            throw in.refuse(Code.REG_EBRACK, start, "[ is not closed");
        }
        return opens('.') ? element('.') : in.take();
    }

    private int element(char delimiter) {
        int elementStart = in.position();
        String name = name(delimiter);
        if (name.codePointCount(0, name.length()) != 1) {
            throw in.refuse(
                    Code.REG_ECOLLATE, elementStart, "A collating element is one character, not " + Errors.quote(name));
        }
        return name.codePointAt(0);
    }

    private CodePointSet namedClass() {
        int classStart = in.position();
        String name = name(':');
        boolean anyCase = in.folding() != CaseFolding.NONE && (name.equals("upper") || name.equals("lower"));
        CodePointSet set = NamedClasses.of(anyCase ? "alpha" : name, in.unicodeClasses());
        if (set == null) {
            throw in.refuse(Code.REG_ECTYPE, classStart, "There is no class named " + Errors.quote(name));
        }
        return set;
    }

    /** Consumes {@code [:name:]}, or the same with another delimiter. */
    private String name(char delimiter) {
        int nameStart = in.position() + 2;
        int nameEnd = in.text().indexOf(delimiter + "]", nameStart);
        if (nameEnd < 0) {
            throw in.refuse(Code.REG_EBRACK, in.position(), "[" + delimiter + " is not closed by " + delimiter + "]");
        }
        in.moveTo(nameEnd + 2);
        return in.text().substring(nameStart, nameEnd);
    }
}
