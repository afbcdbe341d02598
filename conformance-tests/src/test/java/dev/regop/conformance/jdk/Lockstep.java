package dev.regop.conformance.jdk;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.jdk.bugs.BuggyMatcher;
import dev.regop.conformance.jdk.bugs.Excuse;
import dev.regop.conformance.jdk.bugs.JdkBug;
import dev.regop.conformance.jdk.bugs.Spelling;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Verdict;
import dev.regop.ir.Mode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** A matcher of each engine, given the same calls. It notes each search, so that a {@link BuggyMatcher} can follow. */
final class Lockstep {
    private static final Patterns OTHER = Patterns.of(new Regex("(?<n1>a)?b*"), Tier.AUTO);
    private static final Call FIND = Call.of("find");

    private final Patterns patterns;
    private final String firstText;
    private final java.util.regex.Matcher jdk;
    private final Matcher regop;
    private final List<Call> history = new ArrayList<>();
    private final Map<Regex, Spelling> spellings = new HashMap<>();

    /** The resets and searches so far, each of which gives what its call would. */
    private List<Function<BuggyMatcher, Object>> moves = new ArrayList<>();

    private Regex regex;
    private String text;
    private boolean matched;

    /** Under AUTO the text is no string, so that each search has to tell the end flags itself. */
    record Patterns(Regex regex, java.util.regex.Pattern jdk, Pattern regop, boolean readsLiveText) {
        static Patterns of(Regex regex, Tier tier) {
            return new Patterns(
                    regex,
                    regex.compileWithJdk(),
                    regex.compileBounded(tier, Comparison.REGOP_BUDGET),
                    tier == Tier.AUTO);
        }
    }

    /** What one call gave on each engine. */
    record Results(Object theirs, Object ours) {}

    Lockstep(Patterns patterns, String text) {
        this.patterns = patterns;
        this.firstText = text;
        this.jdk = patterns.jdk().matcher(new CountingText(text, Comparison.JDK_BUDGET));
        this.regop = patterns.regop().matcher(patterns.readsLiveText() ? new CountingText(text) : text);
        this.regex = patterns.regex();
        this.text = text;
    }

    /** Stops at the first difference, since the two matchers are in different states after it. */
    Verdict play(List<Call> calls) {
        boolean everMatched = false;
        try {
            for (Call call : calls) {
                // requireEnd() has no meaning without a match.
                Optional<Verdict> difference =
                        call.name().equals("requireEnd") && !matched ? Optional.empty() : step(call);
                if (difference.isPresent()) {
                    return difference.get();
                }
                everMatched |= matched;
            }
        } catch (OverBudget e) {
            return Verdict.UNDECIDED;
        }
        return Verdict.same(everMatched);
    }

    private Optional<Verdict> step(Call call) {
        boolean loops = call.name().startsWith("replace") || call.name().equals("results");
        Results results = make(call);
        Optional<Verdict> inLoop = loops ? followLoop(call, results.ours()) : Optional.empty();
        history.add(call);
        return inLoop.isPresent() || results.theirs().equals(results.ours())
                ? inLoop
                : Optional.of(explain(call, results));
    }

    Results make(Call call) {
        Results results = new Results(call.on(jdk, OTHER.jdk()), call.on(regop, OTHER.regop()));
        if (!(results.ours() instanceof Class)) {
            follow(call, results.ours());
        }
        return results;
    }

    private void follow(Call call, Object result) {
        Object argument = call.arguments().isEmpty() ? null : call.arguments().get(0);
        switch (call.name()) {
            case "reset", "region" -> {
                reset(0);
                text = argument instanceof String other ? other : text;
            }
            case "usePattern" -> regex = OTHER.regex();
            case "matches" -> searched(Mode.MATCHES, result);
            case "lookingAt" -> searched(Mode.LOOKING_AT, result);
            case "find" -> {
                if (argument instanceof Integer index) {
                    reset(index);
                }
                searched(Mode.FIND, result);
            }
            default -> {}
        }
    }

    private void reset(int index) {
        matched = false;
        moves.add(matcher -> {
            matcher.reset(index);
            return Call.ITSELF;
        });
    }

    private void searched(Mode mode, Object result) {
        Regex pattern = regex;
        Input input = new Input(
                text,
                regop.regionStart(),
                regop.regionEnd(),
                regop.hasTransparentBounds(),
                regop.hasAnchoringBounds(),
                mode);
        matched = result instanceof Groups;
        moves.add(matcher -> Objects.requireNonNullElse(
                matcher.search(spellings.computeIfAbsent(pattern, Spelling::new), input), false));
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
        } while (difference.isEmpty() && copy.matched && !once);
        matched = copy.matched;
        moves = copy.moves;
        return difference;
    }

    /** The verdict on different results of the call just made. */
    Verdict explain(Call call, Results results) {
        Object theirs = results.theirs();
        Object ours = results.ours();
        Optional<JdkBug> bug =
                switch (call.name()) {
                    case "find", "matches", "lookingAt", "hitEnd", "requireEnd" ->
                        Excuse.find(matcher -> replay(matcher, call), theirs, ours);
                    case "toMatchResult" ->
                        Optional.of(JdkBug.SNAPSHOT_WITHOUT_GROUPS).filter(found -> isSnapshotWithoutGroups(results));
                    case "appendReplacement" ->
                        Optional.of(JdkBug.PARTIAL_APPEND).filter(found -> hasTwoFaults(call, results));
                    default -> Optional.empty();
                };
        return bug.filter(JdkBug::isInThisJdk)
                .map(found -> Verdict.explained(matched, found))
                .orElse(Verdict.failure(call + " gives " + ours + ", on the JDK " + theirs));
    }

    private Object replay(BuggyMatcher matcher, Call last) {
        Object result = Call.ITSELF;
        for (Function<BuggyMatcher, Object> move : moves) {
            result = move.apply(matcher);
        }
        return last.isSearch() ? result : last.name().equals("hitEnd") ? matcher.hitEnd() : matcher.requireEnd();
    }

    /** The JDK's matcher has a match with no text, and regop's snapshot shows just what that matcher does. */
    private boolean isSnapshotWithoutGroups(Results results) {
        return results.theirs().equals(StringIndexOutOfBoundsException.class)
                && Call.of("group").on(jdk, OTHER.jdk()).equals("null")
                && results.ours().equals(Groups.of(jdk) + " null");
    }

    /** Both the replacement and the matcher's state are wrong for the call, and each engine reports one of them. */
    private boolean hasTwoFaults(Call call, Results results) {
        Object ofState = Call.of(call.name(), Call.Own.BUILDER, "").on(regop, OTHER.regop());
        java.util.regex.Matcher fresh = regex.withText((regex.flags() & Pattern.LITERAL) != 0 ? "" : "|" + regex.text())
                .compileWithJdk()
                .matcher("");
        FIND.on(fresh, OTHER.jdk());
        Object ofReplacement = call.on(fresh, OTHER.jdk());
        return ofState instanceof Class
                && ofReplacement instanceof Class
                && results.equals(new Results(ofState, ofReplacement));
    }
}
