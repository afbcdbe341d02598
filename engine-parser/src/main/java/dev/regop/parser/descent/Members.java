package dev.regop.parser.descent;

import dev.regop.ir.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/** The union of the members of a class. The usual ones, ASCII and a few large sets, need no sorting. */
public final class Members {
    private static final int FEW_RANGES = 16;
    private static final int MOST_LARGE_SETS = 8;

    private long below64;
    private long below128;

    /** The first few sets with many ranges. A union of such sets is often known already. */
    private CodePointSet large = CodePointSet.EMPTY;

    private int largeSets;

    private CodePointSet.@Nullable Builder others;

    public void add(CodePointSet set) {
        if (set.isAscii()) {
            below64 |= set.below64();
            below128 |= set.below128();
        } else if (set.rangeCount() > FEW_RANGES && largeSets++ < MOST_LARGE_SETS) {
            large = large.union(set);
        } else {
            others = others == null ? new CodePointSet.Builder() : others;
            others.add(set);
        }
    }

    public CodePointSet build() {
        CodePointSet rest = CodePointSet.ofAscii(below64, below128);
        return large.union(others == null ? rest : others.add(rest).build());
    }
}
