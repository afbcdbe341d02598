package dev.regop.ir.program;

import dev.regop.ir.study.Study;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;

/**
 * A tree as a line of regops with next pointers. Matching starts at regop 1.
 *
 * @param size one more than the index of the last regop
 * @param registerCount how many ints a match needs: first the start and end of each group, then those of OPEN and
 *     CURLYX
 * @param keepRegister where {@code \K} notes its position, or -1 if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Program(Regop[] regops, int size, Form form, Tree tree, int registerCount, int keepRegister) {
    /** How a tree is laid out. */
    public enum Form {
        /** As parsed, TAILs included. */
        PLAIN,
        /** With next pointers that skip the TAILs. */
        THREADED,
        /** Also with a MEMO wherever paths meet. */
        MEMOISING
    }

    public static Program of(Study study, Form form) {
        if (DeepTrees.isTooDeep(study.tree().nesting())) {
            return DeepTrees.onLargeStack(() -> of(study, form));
        }
        return new Assembler(study.tree(), study.facts(), form).assemble(study.root());
    }

    public Regop at(int index) {
        return regops[index];
    }

    public int groupCount() {
        return tree.groupCount();
    }

    public Rules rules() {
        return tree.rules();
    }

    /** The listing, as perlreguts shows it. */
    @Override
    public String toString() {
        return new ProgramPrinter(this).print();
    }
}
