package dev.regop.parser.unicode;

import dev.regop.ir.text.CodePointSet;
import java.lang.Character.UnicodeBlock;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The members of each block. */
public final class Blocks {
    /** Every block starts and ends at a multiple of this. */
    private static final int COLUMN = 16;

    private static final Map<UnicodeBlock, CodePointSet> KNOWN = new ConcurrentHashMap<>();

    private Blocks() {}

    /** The block of a name that {@link UnicodeBlock#forName} takes, or null. */
    public static @Nullable CodePointSet named(String name) {
        try {
            return KNOWN.computeIfAbsent(UnicodeBlock.forName(name), Blocks::scan);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    /** The blocks that the running JDK knows, which it has no list of. */
    public static Set<UnicodeBlock> all() {
        Set<UnicodeBlock> blocks = new LinkedHashSet<>();
        for (int first = 0; first <= Character.MAX_CODE_POINT; first += COLUMN) {
            blocks.add(UnicodeBlock.of(first));
        }
        blocks.remove(null);
        return blocks;
    }

    private static CodePointSet scan(UnicodeBlock block) {
        CodePointSet.Builder members = new CodePointSet.Builder();
        for (int first = 0; first <= Character.MAX_CODE_POINT; first += COLUMN) {
            if (block.equals(UnicodeBlock.of(first))) {
                members.add(first, first + COLUMN - 1);
            }
        }
        return members.build();
    }
}
