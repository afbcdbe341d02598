package dev.regop.ir.program;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Call;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the assembler has to remember to tie calls to their groups, and each {@code (*THEN)} to its branch. */
final class Links {
    static final int NO_REGISTER = -1;

    /** Holds the innermost call while the program runs. */
    final int callRegister;

    /** That of the branch being laid out, if it has a {@code (*THEN)}. */
    int cutRegister = NO_REGISTER;

    private final BitSet called = new BitSet();
    private final Map<Integer, Integer> opens = new HashMap<>();
    private final List<Regop> calls = new ArrayList<>();

    Links(Node root, int callRegister) {
        this.callRegister = callRegister;
        for (Call call : Shapes.all(root, Call.class)) {
            called.set(call.group());
        }
    }

    /** Notes where a group opens, and tells whether some call leads there. */
    boolean define(int group, int open) {
        return called.get(group) && opens.putIfAbsent(group, open) == null;
    }

    void addCall(Regop call) {
        calls.add(call);
    }

    void resolveCalls() {
        for (Regop call : calls) {
            call.partner = Objects.requireNonNull(opens.get(((Call) call.node).group()));
        }
    }
}
