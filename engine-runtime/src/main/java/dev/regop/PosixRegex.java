package dev.regop;

import dev.regop.ir.Mode;
import dev.regop.parser.posix.PosixFlags;
import dev.regop.runtime.Engine;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * {@code regcomp} and {@code regexec}, for code that is ported from C. It is safe to share between threads, each with
 * its own {@link Registers}. Offsets count chars.
 *
 * <pre>{@code
 * PosixRegex regex = PosixRegex.compile("([a-z]+)=([0-9]*)", CompileFlag.REG_EXTENDED);
 * Registers slots = Registers.fixed(3);
 * if (regex.exec(line, slots)) {
 *     String key = line.substring(slots.start(1), slots.end(1));
 * }
 * }</pre>
 */
public final class PosixRegex {
    /** The options of {@code regcomp}. */
    public enum CompileFlag {
        /** Extended syntax, not basic. */
        REG_EXTENDED,
        /** ASCII letters match in either case. */
        REG_ICASE,
        /** {@code ^} and {@code $} match at each newline, and neither {@code .} nor {@code [^a]} matches one. */
        REG_NEWLINE,
        /** Only tell whether there is a match, and leave the slots alone. */
        REG_NOSUB
    }

    /** The options of {@code regexec}. */
    public enum ExecFlag {
        /** The text does not start a line, so {@code ^} does not match at its start. */
        REG_NOTBOL,
        /** The text does not end a line, so {@code $} does not match at its end. */
        REG_NOTEOL
    }

    private final Pattern pattern;
    private final boolean fillsSlots;

    // The parser lowers anchors, so each set of ExecFlags has its own two engines, of which the second only says yes or
    // no. They are made on first need. As in Engine, threads may race to fill the array.
    private final @Nullable Engine[] engines = new Engine[2 * 4];

    private PosixRegex(Pattern pattern, boolean fillsSlots) {
        this.pattern = pattern;
        this.fillsSlots = fillsSlots;
        engines[0] = pattern.engine();
    }

    /**
     * Compiles a pattern in the C locale.
     *
     * @throws PatternSyntaxException if it is malformed; {@link PosixError#of} gives the code
     */
    public static PosixRegex compile(String regex, CompileFlag... flags) {
        List<CompileFlag> given = List.of(flags);
        Pattern pattern = Pattern.builder(regex)
                .syntax(given.contains(CompileFlag.REG_EXTENDED) ? Syntax.POSIX_EXTENDED : Syntax.POSIX_BASIC)
                .flags((given.contains(CompileFlag.REG_ICASE) ? Pattern.CASE_INSENSITIVE : 0)
                        | (given.contains(CompileFlag.REG_NEWLINE) ? Pattern.MULTILINE : 0))
                .compile();
        return new PosixRegex(pattern, !given.contains(CompileFlag.REG_NOSUB));
    }

    /**
     * Wraps a pattern with all the options of its builder, such as a timeout or a UTF-8 locale's classes.
     *
     * @throws IllegalArgumentException unless its syntax is {@link Syntax#POSIX_BASIC} or {@link Syntax#POSIX_EXTENDED}
     */
    public static PosixRegex of(Pattern pattern) {
        pattern.requireSyntax(Syntax.POSIX_BASIC, Syntax.POSIX_EXTENDED);
        return new PosixRegex(pattern, true);
    }

    /** Returns the number of groups: C's {@code re_nsub}. */
    public int groupCount() {
        return pattern.groupCount();
    }

    /**
     * Tells whether the pattern is found in {@code text}.
     *
     * @throws MatchLimitException if the search passes a limit
     */
    public boolean exec(CharSequence text, ExecFlag... flags) {
        return exec(text, Registers.fixed(0), flags);
    }

    /**
     * Tells whether the pattern is found in {@code text}, and records the match in {@code slots}, which are usually
     * {@link Registers#fixed(int)}.
     *
     * @throws MatchLimitException if the search passes a limit
     */
    public boolean exec(CharSequence text, Registers slots, ExecFlag... flags) {
        Objects.requireNonNull(slots, "slots");
        int[] groups = new int[2 * groupCount()];
        boolean records = fillsSlots && (slots.size() > 0 || slots.allocation() != Registers.Allocation.FIXED);
        Engine engine = engine(bitsOf(flags), records);
        long match = engine.searchInFull(Mode.FIND, Subject.of(text), 0, groups, null);
        if (match != Match.NONE && records) {
            slots.record(match, groups);
        }
        return match != Match.NONE;
    }

    private static int bitsOf(ExecFlag[] flags) {
        int bits = 0;
        for (ExecFlag flag : flags) {
            bits |= switch (flag) {
                case REG_NOTBOL -> PosixFlags.NOT_BOL;
                case REG_NOTEOL -> PosixFlags.NOT_EOL;
            };
        }
        return bits;
    }

    private Engine engine(int bits, boolean records) {
        int index = 2 * (bits / PosixFlags.NOT_BOL) + (records ? 0 : 1);
        Engine engine = engines[index];
        if (engine == null) {
            engine = records
                    ? pattern.engineFor(pattern.parseWith(bits))
                    : engine(bits, true).forYesOrNo();
            engines[index] = engine;
        }
        return engine;
    }

    /** Returns the text of the pattern. */
    @Override
    public String toString() {
        return pattern.pattern();
    }
}
