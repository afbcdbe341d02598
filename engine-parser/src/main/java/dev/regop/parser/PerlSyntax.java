package dev.regop.parser;

import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.descent.Watcher;
import dev.regop.parser.perl.PerlDialect;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Parses the syntax of perlre in Perl 5.36, under Unicode rules. */
public final class PerlSyntax {
    private PerlSyntax() {}

    /**
     * The tree of a pattern.
     *
     * @param flags the JDK's flag bits
     * @param watcher what follows the parse, if anything
     * @throws PatternSyntaxException if it is malformed, uses what is not supported, or passes a limit
     * @throws IllegalArgumentException if a flag has no meaning in this syntax
     */
    public static Tree parse(String pattern, int flags, @Nullable Watcher watcher) {
        try {
            return PerlDialect.parse(pattern, flags, watcher);
        } catch (DeepTrees.TooDeep deep) {
            return DeepTrees.onLargeStack(() -> parse(pattern, flags, watcher));
        }
    }
}
