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
import dev.regop.ir.study.Facts;
import dev.regop.ir.study.Length;
import dev.regop.ir.study.RequiredString;
import dev.regop.ir.study.SharpFacts;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Bounds;
import dev.regop.search.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Holds every fact of the study to every match that the reference matcher finds, which has no start search and no
 * rewrites. It takes the facts of the tree as parsed and as rewritten, both cheap and sharp.
 */
public record Soundness(Syntax syntax) implements Trial {
    static final List<String> KINDS = List.of(
            "lengths",
            "anchored strings",
            "floating strings",
            "strings anchored by code points",
            "start classes",
            "start anchors",
            "end anchors");

    private static final int SUBJECTS = 20;

    /** A match from where it was tried, which is before any {@code \K}. */
    private record Found(Subject subject, int start, int end) {
        String text() {
            return subject.text.subSequence(start, end).toString();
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
        for (Node root : List.of(tree.root(), tidy, Rewrites.deep(tidy, Set.of()))) {
            Facts facts = Facts.of(root);
            SharpFacts sharp = SharpFacts.of(root, facts);
            addClaims(facts, claims);
            addClaims(sharp.facts(), claims);
            RequiredString counted = sharp.anchoredByCodePoints();
            add("strings anchored by code points", counted, match -> hasAfterCodePoints(match.text(), counted), claims);
        }
        return claims;
    }

    private static void addClaims(Facts facts, List<Claim> claims) {
        Length length = facts.length();
        add(
                "lengths",
                length,
                match -> match.end - match.start >= length.min() && match.end - match.start <= length.max(),
                claims);
        add(
                "anchored strings",
                facts.anchored(),
                match -> facts.anchored().offset().isFixed() && has(match.text(), facts.anchored()),
                claims);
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

    private static boolean hasAfterCodePoints(String match, RequiredString required) {
        int count = required.offset().min();
        return count <= match.codePointCount(0, match.length())
                && match.startsWith(required.text(), match.offsetByCodePoints(0, count));
    }
}
