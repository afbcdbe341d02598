package dev.regop.conformance.jdk;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Verdict;
import dev.regop.ir.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A matcher of each engine, given the same calls. It follows where searches start, for the reference matcher. */
final class Lockstep {
    private static final Patterns OTHER = Patterns.of(new Regex("(?<n1>a)?b*"), Tier.AUTO);
    private static final Call FIND = Call.of("find");

    private final Patterns patterns;
    private final String firstText;
    private final java.util.regex.Matcher jdk;
    private final Matcher regop;
    private final List<Call> history = new ArrayList<>();
    private Regex regex;
    private String text;
    private Cursor cursor = Cursor.FRESH;
    private @Nullable Search latest;

    /** The search that {@code hitEnd()} is about. A {@code find()} past the region makes none. */
    private @Nullable Search flagged;

    /** The searches before the latest that have failed, since a search last matched or the matcher was reset. */
    private List<Search> failedBefore = List.of();

    private List<Search> failed = List.of();

    record Patterns(Regex regex, java.util.regex.Pattern jdk, Pattern regop) {
        static Patterns of(Regex regex, Tier tier) {
            return new Patterns(regex, regex.compileWithJdk(), Comparison.bounded(regex, tier));
        }
    }

    /** Where the next {@code find()} starts and where {@code \G} holds, which is -1 before any search. */
    private record Cursor(int next, int lastEnd, boolean matched) {
        static final Cursor FRESH = new Cursor(0, -1, false);
    }

    private record Search(Case asked, int start, int lastEnd) {
        Evidence evidence(@Nullable Groups jdkMatch) {
            return new Evidence(asked, asked.regex().parse(), start, lastEnd, jdkMatch);
        }
    }

    Lockstep(Patterns patterns, String text) {
        this.patterns = patterns;
        this.firstText = text;
        this.jdk = patterns.jdk().matcher(new CountingText(text, Comparison.JDK_BUDGET));
        this.regop = patterns.regop().matcher(text);
        this.regex = patterns.regex();
        this.text = text;
    }

    /** Stops at the first difference, since the two matchers are in different states after it. */
    Verdict play(List<Call> calls) {
        boolean matched = false;
        try {
            for (Call call : calls) {
                // requireEnd() has no meaning without a match.
                Optional<Verdict> difference =
                        call.name().equals("requireEnd") && !cursor.matched() ? Optional.empty() : step(call);
                if (difference.isPresent()) {
                    return difference.get();
                }
                matched |= cursor.matched();
            }
        } catch (OverBudget e) {
            return Verdict.UNDECIDED;
        }
        return Verdict.same(matched);
    }

    private Optional<Verdict> step(Call call) {
        Object theirs = call.on(jdk, OTHER.jdk());
        Object ours = call.on(regop, OTHER.regop());
        Optional<Verdict> inLoop = Optional.empty();
        if (call.name().startsWith("replace") || call.name().equals("results")) {
            inLoop = followLoop(call, ours);
        } else if (!(ours instanceof Class)) {
            follow(call, ours);
        }
        history.add(call);
        return inLoop.isPresent() || theirs.equals(ours) ? inLoop : Optional.of(explain(call, theirs, ours));
    }

    private void follow(Call call, Object result) {
        Object argument = call.arguments().isEmpty() ? null : call.arguments().get(0);
        switch (call.name()) {
            case "reset", "region" -> {
                cursor = Cursor.FRESH;
                failed = List.of();
                text = argument instanceof String other ? other : text;
            }
            case "usePattern" -> regex = OTHER.regex();
            case "matches" -> searched(Mode.MATCHES, regop.regionStart(), result);
            case "lookingAt" -> searched(Mode.LOOKING_AT, regop.regionStart(), result);
            case "find" -> {
                if (argument instanceof Integer index) {
                    cursor = new Cursor(index, -1, false);
                    failed = List.of();
                }
                searched(Mode.FIND, Math.max(regop.regionStart(), cursor.next()), result);
            }
            default -> {}
        }
    }

    private void searched(Mode mode, int start, Object result) {
        Input input = new Input(
                text,
                regop.regionStart(),
                regop.regionEnd(),
                regop.hasTransparentBounds(),
                regop.hasAnchoringBounds(),
                mode);
        latest = new Search(new Case(regex, input), start, cursor.lastEnd() < 0 ? start : cursor.lastEnd());
        flagged = start <= input.to() ? latest : flagged;
        failedBefore = failed;
        failed = result instanceof Groups
                ? List.of()
                : Stream.concat(failed.stream(), Stream.of(latest)).toList();
        if (result instanceof Groups match) {
            cursor = new Cursor(match.nextStart(), match.end(0), true);
        } else {
            int end = Math.max(0, cursor.lastEnd());
            cursor = new Cursor(mode == Mode.FIND && cursor.lastEnd() >= 0 ? cursor.next() : end, end, false);
        }
    }

    /** Spells out a call that searches many times, on a second pair of matchers, to see each search. */
    private Optional<Verdict> followLoop(Call call, Object result) {
        Lockstep copy = new Lockstep(patterns, firstText);
        copy.play(history);
        if (!call.name().equals("results")) {
            copy.step(Call.of("reset"));
        }
        boolean once = call.name().equals("replaceFirst") || result instanceof Class;
        Optional<Verdict> difference;
        do {
            difference = copy.step(FIND);
        } while (difference.isEmpty() && copy.cursor.matched() && !once);
        cursor = copy.cursor;
        latest = copy.latest;
        flagged = copy.flagged == null ? flagged : copy.flagged;
        failed = copy.failed;
        failedBefore = copy.failedBefore;
        return difference;
    }

    /** Whether a failed search left the JDK at another position, from which its answer is right. */
    private Optional<JdkBug> strayPosition(Search search, @Nullable Groups jdkMatch) {
        Input input = search.asked().input();
        boolean moved = strayPositions()
                .map(pos -> new Search(
                        search.asked(), input.mode() == Mode.FIND ? Math.max(pos, input.from()) : input.from(), pos))
                .map(stray -> stray.evidence(jdkMatch))
                .anyMatch(evidence -> Objects.equals(evidence.right, jdkMatch)
                        || JdkBug.explaining(evidence).isPresent());
        return moved ? Optional.of(JdkBug.POSITION_AFTER_FAILURE) : Optional.empty();
    }

    private Optional<JdkBug> strayEndFlags() {
        boolean usesPosition = latest.asked().input().mode() == Mode.FIND
                || latest.asked().regex().text().contains("\\G");
        return usesPosition && strayPositions().findAny().isPresent()
                ? Optional.of(JdkBug.POSITION_AFTER_FAILURE)
                : Optional.empty();
    }

    private Stream<Integer> strayPositions() {
        boolean strayed =
                failedBefore.stream().anyMatch(earlier -> earlier.evidence(null).triedSubmatch());
        return strayed ? IntStream.rangeClosed(0, text.length()).boxed() : Stream.empty();
    }

    private Verdict explain(Call call, Object theirs, Object ours) {
        Optional<JdkBug> bug = Optional.empty();
        if (latest != null && call.isSearch()) {
            Evidence evidence = latest.evidence(theirs instanceof Groups match ? match : null);
            if (ours.equals(Objects.requireNonNullElse(evidence.right, false))) {
                bug = JdkBug.explaining(evidence).or(() -> strayPosition(latest, evidence.jdk));
            }
        } else if (flagged != null && call.name().endsWith("End") && ours instanceof Boolean) {
            bug = JdkBug.explainingEndFlags(flagged.evidence(null)).or(this::strayEndFlags);
        } else if (call.name().equals("toMatchResult") && theirs.equals(StringIndexOutOfBoundsException.class)) {
            bug = Optional.of(JdkBug.SNAPSHOT_WITHOUT_GROUPS)
                    .filter(found -> regop.hasMatch() && regop.group() == null);
        } else if (call.name().equals("appendReplacement") && ours.equals(IllegalArgumentException.class)) {
            // Two things are wrong with the call, and the JDK meets the other one first.
            Object withGoodTemplate = Call.of(call.name(), Call.Own.BUILDER, "").on(regop, OTHER.regop());
            bug = Optional.of(JdkBug.PARTIAL_APPEND)
                    .filter(found -> theirs.equals(withGoodTemplate) && theirs instanceof Class);
        }
        return bug.map(found -> Verdict.explained(cursor.matched(), found))
                .orElse(Verdict.failure(call + " gives " + ours + ", on the JDK " + theirs));
    }
}
