package dev.regop.ir.program;

import dev.regop.ir.study.Study;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;

/** A tree as a line of regops with next pointers. Matching starts at regop 1. */
public final class Program {
    /** How a tree is laid out. */
    public enum Form {
        /** As parsed, TAILs included. */
        PLAIN,
        /** With next pointers that skip the TAILs. */
        THREADED,
        /** Also with a MEMO wherever paths meet, and unbounded runs as loops that pass one at each position. */
        MEMOISING
    }

    private final Regop[] regops;
    private final int size;
    private final Form form;
    private final Tree tree;
    private final int registerCount;
    private final int keepRegister;

    Program(Regop[] regops, int size, Form form, Tree tree, int registerCount, int keepRegister) {
        this.regops = regops;
        this.size = size;
        this.form = form;
        this.tree = tree;
        this.registerCount = registerCount;
        this.keepRegister = keepRegister;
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

    /** One more than the index of the last regop. */
    public int size() {
        return size;
    }

    public Form form() {
        return form;
    }

    public int groupCount() {
        return tree.groupCount();
    }

    public Rules rules() {
        return tree.rules();
    }

    /** How many ints a match needs: first the start and end of each group, then those of OPEN and CURLYX. */
    public int registerCount() {
        return registerCount;
    }

    /** Where {@code \K} notes its position, or -1 if there is none. */
    public int keepRegister() {
        return keepRegister;
    }

    /** The listing, as perlreguts shows it. */
    @Override
    public String toString() {
        return new ProgramPrinter(this).print();
    }
}
