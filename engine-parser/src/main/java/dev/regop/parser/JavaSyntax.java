package dev.regop.parser;

import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.descent.Watcher;
import dev.regop.parser.jdk.JavaDialect;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Parses the syntax of {@code java.util.regex.Pattern}, as the running JDK reads it. */
public final class JavaSyntax {

    private JavaSyntax() {}

    /**
     * The tree of a pattern.
     *
     * @param flags the JDK's flag bits, and no others
     * @param asciiModeRule what {@code \b} means without UNICODE_CHARACTER_CLASS
     * @param watcher what follows the parse, if anything
     * @throws PatternSyntaxException at the index that the JDK reports, or if the pattern passes a limit
     */
    public static Tree parse(String pattern, int flags, WordRule asciiModeRule, @Nullable Watcher watcher) {
        try {
            return JavaDialect.parse(pattern, flags, asciiModeRule, watcher);
        } catch (DeepTrees.TooDeep deep) {
            return DeepTrees.onLargeStack(() -> parse(pattern, flags, asciiModeRule, watcher));
        }
    }
}
