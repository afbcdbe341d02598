package dev.regop.cli.diagram;

import dev.regop.Syntax;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.JavaSyntax;
import dev.regop.parser.PerlSyntax;
import dev.regop.parser.PosixSyntax;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Descent;
import dev.regop.parser.descent.Dialect;
import dev.regop.parser.descent.Watcher;

/** Reads a pattern into {@link Part}s. The engine's own parser does the reading, so a diagram cannot take it otherwise. */
final class PartReader implements Watcher {
    private final String pattern;
    private Branches whole = new Branches();

    private PartReader(String pattern) {
        this.pattern = pattern;
    }

    /** The same pattern twice: as the engine has it, and as it was typed. */
    record Reading(Tree tree, Part whole) {}

    static Reading read(String pattern, Syntax syntax, int flags) {
        PartReader reader = new PartReader(pattern);
        // The rules for groups do not change how a pattern is read.
        Tree tree =
                switch (syntax) {
                    case JAVA -> JavaSyntax.parse(pattern, flags, WordRule.ofRunningJdk(), reader);
                    case PERL -> PerlSyntax.parse(pattern, flags, reader);
                    case POSIX_BASIC, GNU_BASIC -> PosixSyntax.parseBasic(pattern, flags, Rules.POSIX, reader);
                    case POSIX_EXTENDED, GNU_EXTENDED -> PosixSyntax.parseExtended(pattern, flags, Rules.POSIX, reader);
                };
        return new Reading(tree, reader.whole.finishAsOne());
    }

    @Override
    public <G> Descent<G> descent(Cursor in, Dialect<G> dialect, Budget budget) {
        whole = new Branches();
        return new Descent<>(in, new NotingDialect<>(pattern, in, dialect, whole), budget);
    }
}
