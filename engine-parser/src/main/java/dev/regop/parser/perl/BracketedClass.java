package dev.regop.parser.perl;

import static dev.regop.parser.descent.Dialect.NOT_LITERAL;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Members;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads one class in brackets. */
final class BracketedClass {
    private final PerlCursor in;
    private final Budget budget;

    /** Characters and ranges. Only these gain their other cases under /i: a named set has its own rule. */
    private final Members listed = new Members();

    private final Members named = new Members();

    /** The characters that are in no longer range, and so under /i also match what they fold to, such as "ss". */
    private final CodePointSet.Builder listedSingly = new CodePointSet.Builder();

    /** What {@code \N{..}} named that is longer than one character. */
    private final List<int[]> sequences = new ArrayList<>();

    private boolean negated;

    BracketedClass(PerlCursor in, Budget budget) {
        this.in = in;
        this.budget = budget;
    }

    /** Consumes the class as an atom, which may match several characters. */
    Node readAtom() {
        int start = in.position();
        CodePointSet set = budget.keep(read());
        Span span = in.spanFrom(start);
        if (negated) {
            refuseSequences("a negated class");
            return new Node.AnyOf(set, span);
        }
        List<Node> choices = new ArrayList<>();
        sequences.sort(Comparator.comparingInt(sequence -> -sequence.length));
        for (int[] sequence : sequences) {
            choices.add(Literals.node(in, sequence, span, budget));
        }
        choices.add(
                in.has(Modifiers.I)
                        ? in.fullFolding()
                                .withMultiCharFolds(set, listedSingly.build().toArray(), span, budget)
                        : new Node.AnyOf(set, span));
        return Node.Branch.of(choices, span);
    }

    /** Consumes the class as an operand of {@code (?[ ])}. */
    CodePointSet readOperand() {
        CodePointSet set = read();
        refuseSequences("(?[ ])");
        return set;
    }

    /** Consumes an escape that is an operand of {@code (?[ ])} by itself. */
    CodePointSet readEscapeOperand() {
        int character = member();
        if (character != NOT_LITERAL) {
            add(character, character);
        }
        refuseSequences("(?[ ])");
        return members();
    }

    private void refuseSequences(String place) {
        if (!sequences.isEmpty()) {
            throw in.unsupported("A \\N{..} of several characters in " + place);
        }
    }

    private CodePointSet read() {
        in.take();
        in.skipToMember();
        negated = in.skipSign('^');
        in.skipToMember();
        do {
            memberOrRange();
            in.skipToMember();
        } while (!in.skipSign(']'));
        return negated ? members().complement() : members();
    }

    private CodePointSet members() {
        CodePointSet set = listed.build();
        named.add(in.has(Modifiers.I) ? in.fullFolding().close(set) : set);
        return named.build();
    }

    /** A hyphen is a member itself where it is last, or has a set on either side. */
    private void memberOrRange() {
        int sequencesBefore = sequences.size();
        int first = member();
        in.skipToMember();
        boolean hyphen = in.skipSign('-');
        in.skipToMember();
        int last = NOT_LITERAL;
        if (hyphen && (in.isQuoted() || in.peek() != ']')) {
            last = first == NOT_LITERAL ? NOT_LITERAL : member();
            if (sequences.size() > sequencesBefore) {
                refuseSequences("a range");
            }
            if (last == NOT_LITERAL) {
                in.tolerate("A range has a set at one end");
            }
        }
        if (first != NOT_LITERAL) {
            add(first, last == NOT_LITERAL ? first : last);
        }
        if (hyphen && last == NOT_LITERAL) {
            add('-', '-');
        }
    }

    private void add(int first, int last) {
        if (last < first) {
            throw in.errorAtLast("A range ends below its start");
        }
        listed.add(CodePointSet.range(first, last));
        if (first == last && in.has(Modifiers.I)) {
            listedSingly.add(first);
        }
    }

    /** Consumes a character and returns it, or consumes and adds any other member and returns NOT_LITERAL. */
    private int member() {
        if (in.peek() == Cursor.END) {
            throw in.errorAtLast("A class is not closed");
        }
        if (in.skipSign('\\')) {
            return escape(in.take());
        }
        CodePointSet posix = in.peek() == '[' && !in.isQuoted() ? NamedSets.posixClass(in) : null;
        return posix == null ? in.take() : addNamed(posix);
    }

    private int escape(int letter) {
        if (letter == 'N') {
            return namedCharacters();
        }
        CodePointSet set = NamedSets.escape(in, letter);
        if (set != null) {
            return addNamed(set);
        }
        return letter == 'b' ? '\b' : CharacterEscapes.read(in, letter);
    }

    private int namedCharacters() {
        if (!CharacterEscapes.isNameNext(in)) {
            throw in.errorAtLast("\\N in a class needs a character name in braces");
        }
        int[] characters = CharacterEscapes.named(in);
        if (characters.length == 1) {
            return characters[0];
        }
        sequences.add(characters);
        return NOT_LITERAL;
    }

    private int addNamed(CodePointSet set) {
        budget.merge(set);
        named.add(set);
        return NOT_LITERAL;
    }
}
