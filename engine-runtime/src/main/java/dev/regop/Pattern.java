package dev.regop;

import dev.regop.ir.Technique;
import dev.regop.ir.text.Utf8Text;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.EverydaySyntax;
import dev.regop.parser.descent.ParseLog;
import dev.regop.runtime.Engine;
import dev.regop.runtime.explain.Explanation;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A compiled regular expression, with the syntax and the methods of {@code java.util.regex.Pattern}. It is safe to
 * share between threads, and worth keeping: a pattern that is used much is turned into bytecode. To {@link #compile}
 * the same text again and again also gets there, through a small cache.
 *
 * <p>{@link #builder} offers what the JDK does not, such as a timeout. Code that only changed its imports gets the same
 * from the system properties {@code regop.tier}, {@code regop.timeout} (in milliseconds), {@code regop.stepLimit} and
 * {@code regop.interruptible}. With {@code regop.background=false}, regop starts no thread to generate code on, and {@code regop.memory} sets its budget of memory. All are
 * read when the first pattern is compiled. While one of them has a bad value,
 * compiling throws an {@link IllegalArgumentException} that names it.
 *
 * <p>A pattern is serialised as its text and the options given to its builder, and compiled anew when it is read.
 * Options that were not given take the defaults of the process that reads it.
 */
public final class Pattern implements Serializable {
    /** Only {@code \n} ends a line for {@code .}, {@code ^} and {@code $}. Inline: {@code (?d)}. */
    public static final int UNIX_LINES = 1;

    /** Letters match in either case; ASCII letters only, without {@link #UNICODE_CASE}. Inline: {@code (?i)}. */
    public static final int CASE_INSENSITIVE = 2;

    /** White space in the pattern is ignored, and {@code #} starts a comment. Inline: {@code (?x)}. */
    public static final int COMMENTS = 4;

    /** {@code ^} and {@code $} match at the edges of every line. Inline: {@code (?m)}. */
    public static final int MULTILINE = 8;

    /** The pattern is plain text, in which no character is special. */
    public static final int LITERAL = 16;

    /** {@code .} matches line terminators too. Inline: {@code (?s)}. */
    public static final int DOTALL = 32;

    /** {@link #CASE_INSENSITIVE} applies to all of Unicode. Inline: {@code (?u)}. */
    public static final int UNICODE_CASE = 64;

    /** Composed and decomposed spellings of a character match each other. */
    public static final int CANON_EQ = 128;

    /** Classes such as {@code \w} cover all of Unicode. Implies {@link #UNICODE_CASE}. Inline: {@code (?U)}. */
    public static final int UNICODE_CHARACTER_CLASS = 256;

    private static final int ALL_FLAGS = 2 * UNICODE_CHARACTER_CLASS - 1;
    private static final int LONGEST_KEPT_REPLACEMENT = 256;
    private static final long serialVersionUID = 1;

    private final transient String regex;
    private final transient int givenFlags;

    /** Null for {@link Settings#NONE}, whose classes a first use is spared. */
    private final transient @Nullable Settings settings;

    private final transient Tree tree;
    private final transient Engine engine;

    // Copies of what the engine knows. A loop over thousands of rules then refuses most without a load from any other
    // object.
    final transient int groupsWritten;
    final transient boolean hasLimits;
    transient int telltale;
    private transient @Nullable Template lastTemplate;

    private Pattern(String regex, int givenFlags, @Nullable Settings settings, Tree tree, Engine engine) {
        this.regex = regex;
        this.givenFlags = givenFlags;
        this.settings = settings;
        this.tree = tree;
        this.engine = engine;
        groupsWritten = engine.groupsWritten();
        hasLimits = engine.hasLimits();
        telltale = engine.telltale();
    }

    private static Pattern create(String regex, int flags, @Nullable Settings settings) {
        if ((flags & ~ALL_FLAGS) != 0) {
            throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags & ~ALL_FLAGS));
        }
        Tree tree = settings != null ? settings.parse(regex, flags, null) : EverydaySyntax.parse(regex, flags);
        tree = tree != null ? tree : Settings.NONE.parseInFull(regex, flags, null);
        Engine engine =
                Engine.of(regex, tree, settings == null ? Defaults.ofProcess() : settings.over(Defaults.ofProcess()));
        if (settings != null && settings.requireLinear() && engine.decision().whyNotLinear() != null) {
            throw new PatternSyntaxException(
                    "Linear time is required of this pattern, but "
                            + engine.decision().whyNotLinear(),
                    regex,
                    -1);
        }
        return new Pattern(regex, flags, settings, tree, engine);
    }

    /**
     * Compiles a pattern with no flags.
     *
     * @throws PatternSyntaxException if it is malformed
     */
    public static Pattern compile(String regex) {
        return compile(regex, 0);
    }

    /**
     * Compiles a pattern with flags such as {@code CASE_INSENSITIVE | MULTILINE}.
     *
     * @throws PatternSyntaxException if it is malformed
     * @throws IllegalArgumentException if {@code flags} has a bit that is no flag
     */
    public static Pattern compile(String regex, int flags) {
        Pattern known = PatternCache.find(Objects.requireNonNull(regex, "regex"), flags);
        if (known != null) {
            return new Pattern(regex, flags, null, known.tree, known.engine);
        }
        Pattern pattern = create(regex, flags, null);
        PatternCache.offer(pattern, flags);
        return pattern;
    }

    /**
     * The same as {@link #compile(String)}, under the name by which Jackson, Spring and others find out how to read a
     * type from text. It reads what {@link #toText()} writes.
     */
    public static Pattern valueOf(String text) {
        return compile(text);
    }

    /**
     * Compiles the text of one of the JDK's patterns, with the flags that it was compiled with.
     *
     * @throws PatternSyntaxException if it passes one of regop's limits
     */
    public static Pattern from(java.util.regex.Pattern pattern) {
        return JdkPatterns.fromJdk(pattern);
    }

    /** Starts a pattern that needs more options than flags. */
    public static Builder builder(String regex) {
        return new Builder(Objects.requireNonNull(regex, "regex"));
    }

    /** Compiles {@code regex} for one use, and tells whether it matches all of {@code input}. */
    public static boolean matches(String regex, CharSequence input) {
        return compile(regex).matcher(input).matches();
    }

    /**
     * Returns a pattern in Java syntax that matches exactly {@code text}, whatever characters that holds. For another
     * dialect use {@link Syntax#quote}: POSIX and GNU read {@code \Q} as the letter Q.
     */
    public static String quote(String text) {
        return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
    }

    /** Returns a new matcher over {@code input}, which is read as each search goes and is not copied. */
    public Matcher matcher(CharSequence input) {
        return Matcher.of(this, input);
    }

    /**
     * Returns a new matcher over {@code length} bytes of UTF-8, which are read in place and are not copied. Its
     * positions count bytes from {@code offset}, and none lies inside a character. Groups are decoded when asked for.
     *
     * <p>A byte that is not part of a well-formed sequence is a character of its own, the unpaired surrogate U+DC00 plus
     * the byte: {@code .} and {@code [^a]} match it, and no letter does. A group is decoded as by {@code new
     * String(bytes, UTF_8)}, where one U+FFFD may stand for several such bytes.
     *
     * @throws IndexOutOfBoundsException if that is not a slice of the array
     * @see Matcher#replaceAllUtf8
     */
    public Matcher utf8Matcher(byte[] bytes, int offset, int length) {
        return Matcher.of(this, Utf8Text.of(bytes, offset, length));
    }

    /**
     * As {@link #utf8Matcher(byte[], int, int)}, over the bytes from the buffer's position to its limit. It changes
     * neither, and positions count from the former.
     */
    public Matcher utf8Matcher(ByteBuffer buffer) {
        return Matcher.of(this, Utf8Text.of(buffer));
    }

    /** Returns the text that this pattern was compiled from. */
    public String pattern() {
        return regex;
    }

    /** Returns the flags in force at the end of the pattern, so inline flags outside any group count. */
    public int flags() {
        return tree.flags();
    }

    /** Returns the number of each named group; the first, if Perl syntax gives several one name. The map cannot be changed. */
    public Map<String, Integer> namedGroups() {
        return tree.groupNames();
    }

    /** Splits {@code input} at every match and drops empty pieces at the end: {@code split(input, 0)}. */
    public String[] split(CharSequence input) {
        return split(input, 0);
    }

    /**
     * Returns the pieces of {@code input} between the matches, or all of it if there is none. An empty match at the
     * very start does not count. One timeout and one step limit cover the whole call.
     *
     * @param limit if positive, the most pieces to return, of which the last holds the rest of the input; if zero, there
     *     is no limit and empty pieces at the end are dropped; if negative, there is no limit and they are kept
     */
    public String[] split(CharSequence input, int limit) {
        return Splitter.split(this, input, limit, false);
    }

    /** As {@link #split(CharSequence, int)}, with each match between its two pieces. Only pieces count to the limit. */
    public String[] splitWithDelimiters(CharSequence input, int limit) {
        return Splitter.split(this, input, limit, true);
    }

    /** Returns the pieces of {@link #split(CharSequence)}, found as they are consumed. Limits apply to each search. */
    public Stream<String> splitAsStream(CharSequence input) {
        return StreamSupport.stream(new PieceSpliterator(this, input), false);
    }

    /** Returns a test of whether this pattern is found anywhere in a string. */
    public Predicate<String> asPredicate() {
        return input -> matcher(input).find();
    }

    /** Returns a test of whether this pattern matches the whole of a string. */
    public Predicate<String> asMatchPredicate() {
        return input -> matcher(input).matches();
    }

    /** Tells whether one search is sure to take time linear in the input. If not, {@link #explain()} says why. */
    public boolean isLinear() {
        return engine.decision().whyNotLinear() == null;
    }

    /** Describes the program, what is known of every match, and how searches run now. The wording may change. */
    public String explain() {
        return Explanation.of(engine);
    }

    /** Returns a closer view than {@link #explain()}: the parse, the rewrites, a traced search and the bytecode. */
    public Inspection inspect() {
        return new Inspection(this);
    }

    /**
     * Returns this pattern with its flags written inline, as {@code (?i)abc}, for {@link #valueOf} to read.
     *
     * @throws UnsupportedOperationException naming what text cannot hold: another syntax, any other option of the
     *     builder, or {@link #CANON_EQ}
     */
    public String toText() {
        return PatternText.of(regex, givenFlags, settings());
    }

    /**
     * Returns the JDK's pattern of the same text and flags, for a library that takes one. The JDK runs it, so neither
     * regop's bound on time nor the limits of its system properties apply.
     *
     * @throws UnsupportedOperationException naming what the JDK cannot express: another syntax, a limit, {@link
     *     Builder#requireLinear}, another rule for {@code \b}, or a construct that it refuses or reads otherwise
     */
    public java.util.regex.Pattern toJdkPattern() {
        return JdkPatterns.toJdk(regex, givenFlags, settings());
    }

    /** Returns the same as {@link #pattern()}, so without the flags. {@link #toText()} has them. */
    @Override
    public String toString() {
        return regex;
    }

    Engine engine() {
        return engine;
    }

    void copyTelltale() {
        if (telltale != engine.telltale()) {
            telltale = engine.telltale();
        }
    }

    /** A loop gives the same replacement for each match. Threads may race here, since a template's fields are final. */
    Template template(String replacement) {
        Template last = lastTemplate;
        if (last == null || !last.source().equals(replacement)) {
            last = Template.parse(replacement, this);
            if (last.hasReferences() && replacement.length() <= LONGEST_KEPT_REPLACEMENT) {
                lastTemplate = last;
            }
        }
        return last;
    }

    private Settings settings() {
        return settings != null ? settings : Settings.NONE;
    }

    boolean isCompiledFrom(String otherRegex, int otherFlags) {
        return givenFlags == otherFlags && regex.equals(otherRegex);
    }

    void parseAgain(ParseLog log) {
        settings().parse(regex, givenFlags, log);
    }

    /** The tree under more flags, which may be the parser's own. */
    Tree parseWith(int moreFlags) {
        return settings().parse(regex, givenFlags | moreFlags, null);
    }

    /** An engine for a variant of this pattern, with the same tier and limits. */
    Engine engineFor(Tree variant) {
        return Engine.of(regex, variant, engine.options());
    }

    void requireSyntax(Syntax basic, Syntax extended) {
        Syntax syntax = settings().syntax();
        if (syntax != basic && syntax != extended) {
            throw new IllegalArgumentException("The syntax must be " + basic + " or " + extended + ", not " + syntax);
        }
    }

    int groupCount() {
        return tree.groupCount();
    }

    boolean isSharedName(String name) {
        return tree.sharedNames().containsKey(name);
    }

    /** The group that a name stands for in a match: of several with that name, the first that took part. */
    int groupNumber(String name, MatchResult match) {
        int first = groupNumber(name);
        for (int group : tree.sharedNames().getOrDefault(name, List.of())) {
            if (match.start(group) >= 0) {
                return group;
            }
        }
        return first;
    }

    int groupNumber(String name) {
        Integer number = tree.groupNames().get(Objects.requireNonNull(name, "name"));
        if (number == null) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return number;
    }

    private Object writeReplace() {
        return SerialForm.of(regex, givenFlags, settings());
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("A Pattern can only be read from its serial form");
    }

    /** The options of a pattern. One that is not set here comes from its system property, if it has one. */
    public static final class Builder {
        private final String regex;
        private int flags;
        private Syntax syntax = Syntax.JAVA;
        private WordBoundary wordBoundary = WordBoundary.RUNNING_JDK;
        private boolean requireLinear;
        private @Nullable Tier tier;
        private @Nullable Duration timeout;
        private @Nullable Long stepLimit;
        private @Nullable Boolean interruptible;
        private Set<Technique> disabled = Set.of();

        private Builder(String regex) {
            this.regex = regex;
        }

        /** Sets the dialect. The default is {@link Syntax#JAVA}. */
        public Builder syntax(Syntax syntax) {
            this.syntax = Objects.requireNonNull(syntax, "syntax");
            return this;
        }

        /** Sets the flags, as for {@link Pattern#compile(String, int)}, in place of any set before. */
        public Builder flags(int flags) {
            this.flags = flags;
            return this;
        }

        /** Pins the meaning of {@code \b} in Java syntax. The default is {@link WordBoundary#RUNNING_JDK}. */
        public Builder wordBoundary(WordBoundary wordBoundary) {
            this.wordBoundary = Objects.requireNonNull(wordBoundary, "wordBoundary");
            return this;
        }

        /** Makes {@link #compile()} refuse a pattern for which {@link Pattern#isLinear()} would be false. */
        public Builder requireLinear(boolean requireLinear) {
            this.requireLinear = requireLinear;
            return this;
        }

        /** Sets when code is generated. The default is {@link Tier#AUTO}. */
        public Builder tier(Tier tier) {
            this.tier = Objects.requireNonNull(tier, "tier");
            return this;
        }

        /**
         * Stops a search, or a whole {@code replaceAll} or {@code split}, with a {@link MatchLimitException} once it
         * has run this long. {@code ChronoUnit.FOREVER.getDuration()} lifts a default of the process.
         *
         * @throws IllegalArgumentException unless it is positive
         */
        public Builder timeout(Duration timeout) {
            if (timeout.isNegative() || timeout.isZero()) {
                throw new IllegalArgumentException("The timeout must be positive, not " + timeout);
            }
            this.timeout = timeout;
            return this;
        }

        /**
         * Stops a search, or a whole {@code replaceAll} or {@code split}, with a {@link MatchLimitException} once it
         * has done this much work. A step is about one character read again or one backtrack; the exact count depends
         * on the tier. {@code Long.MAX_VALUE} lifts a default of the process.
         *
         * @throws IllegalArgumentException unless it is positive
         */
        public Builder stepLimit(long steps) {
            if (steps <= 0) {
                throw new IllegalArgumentException("The step limit must be positive, not " + steps);
            }
            this.stepLimit = steps;
            return this;
        }

        /** Lets an interrupt of the searching thread stop a search with a {@link MatchLimitException}. */
        public Builder interruptible(boolean interruptible) {
            this.interruptible = interruptible;
            return this;
        }

        /**
         * Compiles the pattern. The builder can be changed and used again.
         *
         * @throws PatternSyntaxException if it is malformed, or is not linear under {@link #requireLinear}
         * @throws IllegalArgumentException if the flags have a bit that is no flag, or if a flag or the
         *     {@link #wordBoundary} has no meaning in the syntax
         */
        public Pattern compile() {
            return create(regex, flags, settings());
        }

        /** Switches optimisations off, for tests that show that they change no answer. */
        Builder without(Set<Technique> techniques) {
            this.disabled = Set.copyOf(techniques);
            return this;
        }

        /** Sets an option by the name of its method, from the text of its value. */
        void choose(String name, String value) {
            switch (name) {
                case "syntax" -> syntax(Syntax.valueOf(value));
                case "wordBoundary" -> wordBoundary(WordBoundary.valueOf(value));
                case "requireLinear" -> requireLinear(parseBoolean(value));
                case "tier" -> tier(Tier.valueOf(value));
                case "timeout" -> timeout(Duration.parse(value));
                case "stepLimit" -> stepLimit(Long.parseLong(value));
                case "interruptible" -> interruptible(parseBoolean(value));
                default -> throw new IllegalArgumentException("this regop has no option \"" + name + "\"");
            }
        }

        /** Unlike {@link Boolean#parseBoolean}, does not take a misspelt "true" for false. */
        static boolean parseBoolean(String value) {
            if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
                throw new IllegalArgumentException("\"" + value + "\" is neither true nor false");
            }
            return value.equalsIgnoreCase("true");
        }

        Settings settings() {
            return new Settings(syntax, wordBoundary, requireLinear, tier, timeout, stepLimit, interruptible, disabled);
        }
    }
}
