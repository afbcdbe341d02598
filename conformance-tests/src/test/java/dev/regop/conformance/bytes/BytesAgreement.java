package dev.regop.conformance.bytes;

import dev.regop.MatchLimitException;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.conformance.agreement.Setup;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.Grammar;
import dev.regop.conformance.generate.Shrinker;
import dev.regop.conformance.generate.Subjects;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.Crashes;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Trial;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Holds every engine on UTF-8, malformed or not, to the answers for the same text as a string. */
public final class BytesAgreement implements Trial {
    static final String MALFORMED = "cases with malformed bytes";

    private static final int SUBJECTS = 30;
    private static final int MOST_STEPS = 200_000;

    @Override
    public void round(SplittableRandom random, Tally tally) {
        Dice dice = new Dice(random);
        Syntax syntax =
                dice.percent(50) ? Syntax.JAVA : List.of(Syntax.values()).get(random.nextInt(Syntax.values().length));
        Regex regex = dice.percent(3) ? Grammar.big(dice, syntax) : Grammar.valid(dice, syntax, true);
        tally.count(Tally.PATTERNS);
        Pattern oracle = oracle(regex);
        List<Pattern> patterns =
                Setup.ENGINES.stream().map(setup -> setup.compile(regex)).toList();
        Subjects subjects = new Subjects(dice, regex);
        for (int i = 0; i < SUBJECTS; i++) {
            Encoded encoded =
                    damaged(Encoded.of(dice.percent(15) ? subjects.longText() : subjects.shortText(200)), random);
            Input input = subjects.input(encoded.text());
            Optional<List<Groups>> expected = expected(oracle, input);
            if (expected.isEmpty()) {
                tally.count(Tally.OVER_BUDGET);
                continue;
            }
            if (!hasBytes(input, encoded)) {
                continue;
            }
            tally.countCase(!expected.get().isEmpty());
            if (encoded.text().codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
                tally.count(MALFORMED);
            }
            if (endFlagsDiffer(oracle, input)) {
                tally.fail(Shrinker.shrink(
                                new Case(regex, input),
                                other -> other.regex().parses() && endFlagsDiffer(oracle(other.regex()), other.input()))
                        + "\n  hitEnd or requireEnd differs on bytes");
                return;
            }
            for (int engine = 0; engine < patterns.size(); engine++) {
                if (fault(patterns.get(engine), input, expected.get()).isPresent()) {
                    tally.fail(report(Setup.ENGINES.get(engine), new Case(regex, input)));
                    return;
                }
            }
        }
    }

    private static Encoded damaged(Encoded encoded, SplittableRandom random) {
        byte[] bytes = encoded.bytes();
        if (bytes.length > 0 && random.nextInt(5) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(0x70, 0x100);
        }
        return new Encoded(bytes);
    }

    private static Pattern oracle(Regex regex) {
        return regex.builder(Tier.INTERPRETED).stepLimit(MOST_STEPS).compile();
    }

    private static Optional<List<Groups>> expected(Pattern oracle, Input input) {
        try {
            Encoded encoded = Encoded.of(input.text());
            if (!oracle.isLinear() && hasBytes(input, encoded)) {
                // A text that is too short as a string can be long enough as bytes to start a blow-up.
                onBytes(oracle, input, encoded, Encoded.Store.ARRAY);
            }
            return Optional.of(input.answer(oracle, input.text()));
        } catch (MatchLimitException tooSlowOrEndless) {
            return Optional.empty();
        }
    }

    private static Optional<String> fault(Pattern pattern, Input input, List<Groups> inChars) {
        Encoded encoded = Encoded.of(input.text());
        if (!hasBytes(input, encoded)) {
            return Optional.empty();
        }
        // After an empty match, a string is searched from the middle of a pair. Bytes have no such place.
        List<Groups> expected = inChars.stream()
                .takeWhile(match -> encoded.offsetOf(match.start(0)) >= 0)
                .map(encoded::inBytes)
                .toList();
        for (Encoded.Store store : Encoded.Store.values()) {
            try {
                List<Groups> actual = onBytes(pattern, input, encoded, store);
                if (!expected.equals(
                        expected.size() < inChars.size()
                                ? actual.stream().limit(expected.size()).toList()
                                : actual)) {
                    return Optional.of(store + ": expected " + expected + " but got " + actual);
                }
            } catch (RuntimeException | AssertionError | LinkageError e) {
                return Optional.of(store + ": " + Crashes.describe(e));
            }
        }
        return Optional.empty();
    }

    /** Whether the text survives encoding, and its region cuts no pair. */
    private static boolean hasBytes(Input input, Encoded encoded) {
        return encoded.text().equals(input.text())
                && encoded.offsetOf(input.from()) >= 0
                && encoded.offsetOf(input.to()) >= 0;
    }

    private static List<Groups> onBytes(Pattern pattern, Input input, Encoded encoded, Encoded.Store store) {
        return input.answer(inRegion(pattern, input, encoded, store));
    }

    private static Matcher inRegion(Pattern pattern, Input input, Encoded encoded, Encoded.Store store) {
        return encoded.matcher(pattern, store).region(encoded.offsetOf(input.from()), encoded.offsetOf(input.to()));
    }

    /** They come from a plan of their own, which is the same in every tier. */
    private static boolean endFlagsDiffer(Pattern pattern, Input input) {
        Encoded encoded = Encoded.of(input.text());
        try {
            // More bytes could complete a sequence that is cut short at the end, which no further char could.
            return hasBytes(input, encoded)
                    && !endsInMalformedByte(input.text(), input.to())
                    && !endsInMalformedByte(input.text(), input.text().length())
                    && !endFlags(input, pattern.matcher(input.text()).region(input.from(), input.to()))
                            .equals(endFlags(input, inRegion(pattern, input, encoded, Encoded.Store.ARRAY)));
        } catch (MatchLimitException tooSlowOrEndless) {
            return false;
        }
    }

    private static boolean endsInMalformedByte(String text, int end) {
        return end > 0 && Character.getType(text.codePointBefore(end)) == Character.SURROGATE;
    }

    /** Those of the first search. */
    private static List<Boolean> endFlags(Input input, Matcher matcher) {
        matcher.useTransparentBounds(input.transparent()).useAnchoringBounds(input.anchoring());
        boolean found =
                switch (input.mode()) {
                    case FIND -> matcher.find();
                    case LOOKING_AT -> matcher.lookingAt();
                    case MATCHES -> matcher.matches();
                };
        return List.of(matcher.hitEnd(), found && matcher.requireEnd());
    }

    private static Optional<String> fault(Setup setup, Case tried) {
        return tried.regex().parses()
                ? expected(oracle(tried.regex()), tried.input())
                        .flatMap(expected -> fault(setup.compile(tried.regex()), tried.input(), expected))
                : Optional.empty();
    }

    private static String report(Setup setup, Case failing) {
        Case small = Shrinker.shrink(failing, other -> fault(setup, other).isPresent());
        return small + "\n    " + setup + " " + fault(setup, small).orElse("wrong only after earlier searches");
    }
}
