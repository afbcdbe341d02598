package dev.regop.conformance.study;

import dev.regop.Syntax;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.Grammar;
import dev.regop.conformance.generate.Shrinker;
import dev.regop.conformance.generate.Subjects;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import dev.regop.conformance.reference.Reference;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.study.Ending;
import dev.regop.ir.study.Facts;
import dev.regop.ir.study.Length;
import dev.regop.ir.study.Needle;
import dev.regop.ir.study.Outline;
import dev.regop.ir.study.RequiredString;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.set.Marks;
import dev.regop.runtime.set.Sieve;
import dev.regop.search.Bounds;
import dev.regop.search.Subject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds every fact of the study to every match that the reference matcher finds, which has no start search and no
 * rewrites. It takes each view of the tree's outline, as parsed and as rewritten, in chars and in bytes.
 */
public record Soundness(Syntax syntax) implements Trial {
    static final List<String> KINDS = List.of(
            "lengths",
            "anchored strings",
            "floating strings",
            "strings anchored by code points",
            "needles",
            "needles in bytes",
            "strings in bytes",
            "endings",
            "formulas",
            "start classes",
            "start anchors",
            "end anchors");

    private static final int SUBJECTS = 20;

    /** A match from where it was tried, which is before any {@code \K}. */
    private record Found(Subject subject, int start, int end) {
        String text() {
            return subject.text.subSequence(start, end).toString();
        }

        /** Holds a test to the match's UTF-8, one byte in each char. An unpaired surrogate has none. */
        boolean inBytes(Predicate<String> test) {
            return text().codePoints().anyMatch(CodePointSet.SURROGATES::contains)
                    || test.test(Encoding.UTF_8.encode(text()));
        }

        boolean holds(Anchor anchor, int pos) {
            return subject.holds(anchor, pos, false, false);
        }
    }

    private record Claim(String kind, Object fact, Predicate<Found> test) {}

    @Override
    public void round(SplittableRandom random, Tally tally) {
        Dice dice = new Dice(random);
        Regex regex = Grammar.valid(dice, syntax, true);
        tally.count(Tally.PATTERNS);
        Tree tree = regex.parse();
        List<Claim> claims = claims(tree);
        Subjects subjects = new Subjects(dice, regex);
        for (int i = 0; i < SUBJECTS; i++) {
            Input input = subjects.input(subjects.shortText(60));
            List<Found> matches = matches(tree, input);
            tally.countCase(!matches.isEmpty());
            matches.forEach(match -> claims.forEach(claim -> tally.count(claim.kind)));
            if (broken(claims, matches).isPresent()) {
                Case small = Shrinker.shrink(
                        new Case(regex, input), other -> fault(other).isPresent());
                tally.fail(small + "\n    " + fault(small).orElseThrow());
                return;
            }
        }
    }

    private static Optional<String> fault(Case tried) {
        if (!tried.regex().parses()) {
            return Optional.empty();
        }
        Tree tree = tried.regex().parse();
        return broken(claims(tree), matches(tree, tried.input()));
    }

    private static Optional<String> broken(List<Claim> claims, List<Found> matches) {
        return matches.stream()
                .flatMap(match -> claims.stream()
                        .filter(claim -> !claim.test.test(match))
                        .map(claim ->
                                claim.kind + ": " + claim.fact + " is false of " + match.start + ".." + match.end))
                .findFirst();
    }

    private static List<Found> matches(Tree tree, Input input) {
        List<Found> found = new ArrayList<>();
        int bounds = (input.transparent() ? Bounds.TRANSPARENT : 0) | (input.anchoring() ? 0 : Bounds.NOT_ANCHORING);
        try {
            Reference.answer(tree, input, new Reference.Observer() {
                @Override
                public void found(int start, int end) {
                    int lastEnd = found.isEmpty() ? input.from() : found.get(found.size() - 1).end;
                    found.add(new Found(
                            new Subject(input.text(), input.from(), input.to(), bounds, lastEnd), start, end));
                }
            });
        } catch (OverBudget e) {
            // The matches so far are matches all the same.
        }
        return found;
    }

    private static List<Claim> claims(Tree tree) {
        List<Claim> claims = new ArrayList<>();
        Node tidy = Rewrites.cheap(tree.root(), Set.of());
        for (Node root : List.of(tree.root(), tidy, Rewrites.deep(tidy, Set.of(), new ArrayList<>()))) {
            addClaims(Facts.of(root, true, Encoding.UTF_16), claims);
            addClaimsOfOutline(Outline.of(root, Encoding.UTF_16), claims);
            addClaimsInBytes(root, claims);
        }
        Sieve sieve = new Sieve(Stream.of(tree));
        add("formulas", "the formula", match -> passes(match.subject.text, sieve), claims);
        return claims;
    }

    private static void addClaimsOfOutline(Outline outline, List<Claim> claims) {
        Length count = outline.codePoints();
        add(
                "lengths in code points",
                count,
                match -> fits(match.text().codePoints().count(), count),
                claims);
        Needle.allOf(outline).forEach(needle -> add("needles", needle, match -> has(match.text(), needle), claims));
        List<CodePointSet> ending = Ending.of(outline);
        add("endings", ending.isEmpty() ? null : ending, match -> endsIn(match.text(), ending), claims);
    }

    private static void addClaimsInBytes(Node root, List<Claim> claims) {
        Facts facts = Facts.of(root, true, Encoding.UTF_8);
        Length length = facts.length();
        add("lengths in bytes", length, match -> match.inBytes(bytes -> fits(bytes.length(), length)), claims);
        for (RequiredString string : new RequiredString[] {facts.anchored(), facts.floating()}) {
            add("strings in bytes", string, match -> match.inBytes(bytes -> has(bytes, string)), claims);
        }
        for (Needle needle : Needle.allOf(Outline.of(root, Encoding.UTF_8))) {
            add("needles in bytes", needle, match -> match.inBytes(bytes -> has(bytes, needle)), claims);
        }
    }

    private static void addClaims(Facts facts, List<Claim> claims) {
        Length length = facts.length();
        add("lengths", length, match -> fits(match.end - match.start, length), claims);
        RequiredString anchored = facts.anchored();
        if (anchored != null && anchored.codePointsBefore() > 0) {
            add(
                    "strings anchored by code points",
                    anchored,
                    match -> has(match.text(), anchored) && hasAfterCodePoints(match.text(), anchored),
                    claims);
        } else {
            add(
                    "anchored strings",
                    anchored,
                    match -> anchored.offset().isFixed() && has(match.text(), anchored),
                    claims);
        }
        add("floating strings", facts.floating(), match -> has(match.text(), facts.floating()), claims);
        add(
                "start classes",
                facts.startClass(),
                match -> match.text().codePoints().limit(1).anyMatch(facts.startClass()::contains),
                claims);
        add("start anchors", facts.startAnchor(), match -> match.holds(facts.startAnchor(), match.start), claims);
        add("end anchors", facts.endAnchor(), match -> match.holds(facts.endAnchor(), match.end), claims);
    }

    private static void add(String kind, Object fact, Predicate<Found> test, List<Claim> claims) {
        if (fact != null && claims.stream().noneMatch(claim -> claim.kind.equals(kind) && claim.fact.equals(fact))) {
            claims.add(new Claim(kind, fact, test));
        }
    }

    private static boolean has(String match, RequiredString required) {
        return IntStream.rangeClosed(
                        required.offset().min(), Math.min(required.offset().max(), match.length()))
                .anyMatch(offset -> match.startsWith(required.text(), offset));
    }

    private static boolean fits(long count, Length length) {
        return count >= length.min() && count <= length.max();
    }

    /** Whether the stretches can be laid over the start of the match so that a word stands after them. */
    private static boolean has(String match, Needle needle) {
        BitSet reached = BitSet.valueOf(new long[] {1});
        for (Needle.Stretch stretch : needle.before()) {
            BitSet next = new BitSet();
            reached.stream().forEach(from -> {
                int to = from;
                do {
                    next.set(to, next.get(to) || fits(to - from, stretch.length()));
                } while (to < match.length() && stretch.units().contains(match.charAt(to++)));
            });
            reached = next;
        }
        return reached.stream()
                .mapToObj(match::substring)
                .map(rest -> needle.isRun() ? rest.replaceAll("[\\x80-\\xBF]", "") : rest)
                .anyMatch(rest -> needle.words().stream()
                        .anyMatch(word -> startsWith(rest.chars().toArray(), word)));
    }

    private static boolean endsIn(String match, List<CodePointSet> ending) {
        int[] forwards = match.codePoints().toArray();
        return startsWith(
                IntStream.range(0, forwards.length)
                        .map(i -> forwards[forwards.length - 1 - i])
                        .toArray(),
                ending);
    }

    private static boolean startsWith(int[] units, List<CodePointSet> word) {
        return units.length >= word.size()
                && IntStream.range(0, word.size()).allMatch(i -> word.get(i).contains(units[i]));
    }

    private static boolean passes(CharSequence input, Sieve sieve) {
        Marks marks = sieve.sift(input);
        boolean passes = sieve.next(marks, 0) == 0;
        marks.release();
        return passes;
    }

    private static boolean hasAfterCodePoints(String match, RequiredString required) {
        int count = required.codePointsBefore();
        return count <= match.codePointCount(0, match.length())
                && match.startsWith(required.text(), match.offsetByCodePoints(0, count));
    }
}
