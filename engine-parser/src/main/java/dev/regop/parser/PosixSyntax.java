package dev.regop.parser;

import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.descent.Watcher;
import dev.regop.parser.posix.PosixDialect;
import dev.regop.parser.posix.PosixFlags;
import dev.regop.parser.posix.Spelling;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Parses POSIX's basic and extended syntax, with GNU's operators. The POSIX and the GNU dialects are spelled alike, and
 * differ only in the {@link Rules} for their groups.
 */
public final class PosixSyntax {
    private PosixSyntax() {}

    /**
     * The tree of a pattern in basic syntax.
     *
     * @param flags the JDK's flag bits, and those that {@link PosixFlags} adds
     * @param watcher what follows the parse, if anything
     * @throws PatternSyntaxException if it is malformed or passes a limit
     * @throws IllegalArgumentException if a flag has no meaning in this syntax
     */
    public static Tree parseBasic(String pattern, int flags, Rules rules, @Nullable Watcher watcher) {
        return parse(pattern, Spelling.BASIC, flags, rules, watcher);
    }

    /** The same in extended syntax. */
    public static Tree parseExtended(String pattern, int flags, Rules rules, @Nullable Watcher watcher) {
        return parse(pattern, Spelling.EXTENDED, flags, rules, watcher);
    }

    private static Tree parse(String pattern, Spelling spelling, int flags, Rules rules, @Nullable Watcher watcher) {
        try {
            return PosixDialect.parse(pattern, spelling, flags, rules, watcher);
        } catch (DeepTrees.TooDeep deep) {
            return DeepTrees.onLargeStack(() -> parse(pattern, spelling, flags, rules, watcher));
        }
    }
}
