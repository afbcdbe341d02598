package dev.regop;

import dev.regop.ir.Technique;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.EverydaySyntax;
import dev.regop.parser.JavaSyntax;
import dev.regop.parser.PerlSyntax;
import dev.regop.parser.PosixSyntax;
import dev.regop.parser.descent.ParseLog;
import dev.regop.runtime.plan.Options;
import dev.regop.runtime.plan.Options.Promotion;
import dev.regop.search.scratch.SearchLimits;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a builder chose, apart from the flags, and what that means for the parser and the engine. A null is a choice
 * left to the process's {@link Defaults}.
 */
record Settings(
        Syntax syntax,
        WordBoundary wordBoundary,
        boolean requireLinear,
        @Nullable Tier tier,
        @Nullable Duration timeout,
        @Nullable Long stepLimit,
        @Nullable Boolean interruptible,
        Set<Technique> disabled) {

    /** The settings of {@link Pattern#compile}, which chooses nothing. */
    static final Settings NONE =
            new Settings(Syntax.JAVA, WordBoundary.RUNNING_JDK, false, null, null, null, null, Set.of());

    /** A century. A longer timeout is none, which keeps deadlines in nanoseconds from overflowing. */
    private static final long LONGEST_TIMEOUT_SECONDS = 100L * 365 * 24 * 60 * 60;

    Tree parse(String regex, int flags, @Nullable ParseLog log) {
        if (syntax != Syntax.JAVA && wordBoundary != WordBoundary.RUNNING_JDK) {
            throw new IllegalArgumentException(
                    "The wordBoundary option is for JAVA syntax; " + syntax + " has its own rule for \\b");
        }
        Tree everyday = syntax == Syntax.JAVA && wordBoundary == WordBoundary.RUNNING_JDK && log == null
                ? EverydaySyntax.parse(regex, flags)
                : null;
        return everyday != null ? everyday : parseInFull(regex, flags, log);
    }

    Tree parseInFull(String regex, int flags, @Nullable ParseLog log) {
        return switch (syntax) {
            case JAVA -> JavaSyntax.parse(regex, flags, wordRule(), log);
            case PERL -> PerlSyntax.parse(regex, flags, log);
            case POSIX_BASIC -> PosixSyntax.parseBasic(regex, flags, Rules.POSIX, log);
            case POSIX_EXTENDED -> PosixSyntax.parseExtended(regex, flags, Rules.POSIX, log);
            case GNU_BASIC -> PosixSyntax.parseBasic(regex, flags, Rules.GNU, log);
            case GNU_EXTENDED -> PosixSyntax.parseExtended(regex, flags, Rules.GNU, log);
        };
    }

    /** The engine's options: these choices, and {@code defaults} where none was made. */
    Options over(Options defaults) {
        if (tier == null && timeout == null && stepLimit == null && interruptible == null && disabled.isEmpty()) {
            return defaults;
        }
        SearchLimits limits = defaults.limits();
        return new Options(
                tier == null ? defaults.promotion() : promotion(tier),
                new SearchLimits(
                        timeout == null ? limits.timeoutNanos() : nanos(timeout),
                        stepLimit == null ? limits.steps() : stepLimit,
                        interruptible == null ? limits.interruptible() : interruptible,
                        limits.failure()),
                disabled,
                defaults.usesBackground());
    }

    private WordRule wordRule() {
        return switch (wordBoundary) {
            case RUNNING_JDK -> WordRule.ofRunningJdk();
            case ASCII -> WordRule.ASCII;
            case LETTER_OR_DIGIT -> WordRule.LETTER_OR_DIGIT;
        };
    }

    private static Promotion promotion(Tier tier) {
        return switch (tier) {
            case AUTO -> Promotion.WHEN_HOT;
            case INTERPRETED -> Promotion.NEVER;
            case COMPILED -> Promotion.AT_FIRST_USE;
        };
    }

    static long nanos(Duration timeout) {
        return timeout.toSeconds() > LONGEST_TIMEOUT_SECONDS ? SearchLimits.NONE : timeout.toNanos();
    }
}
