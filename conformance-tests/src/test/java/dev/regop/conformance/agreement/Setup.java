package dev.regop.conformance.agreement;

import dev.regop.Internals;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.Input;
import dev.regop.runtime.plan.Traffic;
import dev.regop.runtime.plan.UnitCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One way to run a pattern: a tier, with some techniques switched off, and promoted for some traffic unless that is null. */
public record Setup(Tier tier, Set<Technique> off, Traffic traffic) {
    public Setup(Tier tier, Set<Technique> off) {
        this(tier, off, null);
    }

    public static final Setup INTERPRETED = new Setup(Tier.INTERPRETED, Set.of());
    public static final Setup COMPILED = new Setup(Tier.COMPILED, Set.of());
    public static final Setup LINEAR = new Setup(Tier.INTERPRETED, EnumSet.of(Technique.BACKTRACKING));
    public static final Setup MEMO = new Setup(Tier.INTERPRETED, EnumSet.of(Technique.BACKTRACKING, Technique.DFA));

    static final Set<Technique> ALL_BUT_BACKTRACKING = EnumSet.complementOf(EnumSet.of(Technique.BACKTRACKING));

    public static final Setup PLAIN = new Setup(Tier.INTERPRETED, EnumSet.of(Technique.FUSED_STEPS));
    public static final Setup NEW = new Setup(Tier.AUTO, Set.of());
    public static final Setup WARM = new Setup(Tier.INTERPRETED, Set.of(), hot(Input.STRING, 1000, 0));

    private static final Traffic FAILING_DEARLY = new Traffic(
            Input.STRING,
            Long.MAX_VALUE / 2,
            1000,
            0,
            true,
            false,
            null,
            Double.POSITIVE_INFINITY,
            0,
            new UnitCounts());

    /** A way to reach each engine, and each plan of the fused interpreter. */
    public static final List<Setup> ENGINES = List.of(INTERPRETED, COMPILED, LINEAR, MEMO, PLAIN, NEW, WARM);

    /** The tier with everything on, with nothing but plain backtracking, and with a random choice. AUTO runs cold, and as promoted for dense matches, for hand-overs, for both, and for dear failures. */
    static List<Setup> of(Tier tier, Dice dice) {
        if (tier == Tier.AUTO) {
            return List.of(
                    NEW,
                    new Setup(tier, Set.of(), hot(Input.STRING, 0, 0)),
                    new Setup(tier, Set.of(), hot(Input.WIDE_STRING, 1000, 1)),
                    new Setup(tier, Set.of(), hot(Input.NARROW_STRING, 0, 1)),
                    new Setup(tier, Set.of(), FAILING_DEARLY));
        }
        Set<Technique> some = Arrays.stream(Technique.values())
                .filter(technique -> dice.percent(35))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Technique.class)));
        List<Setup> setups = new ArrayList<>(
                List.of(new Setup(tier, Set.of()), new Setup(tier, ALL_BUT_BACKTRACKING), new Setup(tier, some)));
        if (tier == Tier.INTERPRETED) {
            setups.addAll(List.of(LINEAR, MEMO, PLAIN, WARM, new Setup(tier, EnumSet.allOf(Technique.class))));
            setups.add(new Setup(tier, some, hot(Input.STRING, 0, dice.below(2))));
        }
        return setups;
    }

    /** Traffic that has paid for any plan. */
    public static Traffic hot(Input input, double meanSkip, double rereadShare) {
        return new Traffic(input, Long.MAX_VALUE / 2, meanSkip, rereadShare, false, null);
    }

    public Pattern compile(Regex regex) {
        Pattern pattern = Internals.without(regex.builder(tier), off).compile();
        if (traffic != null) {
            for (Mode mode : Mode.values()) {
                promote(pattern, mode, traffic);
            }
        }
        return pattern;
    }

    /** Plans a kind of search of strings now, as if this had been its traffic. */
    public static void promote(Pattern pattern, Mode mode, Traffic traffic) {
        Internals.engine(pattern).tiering(mode, "", false).adopt(traffic);
        Internals.engine(pattern).tiering(mode, "", true).adopt(traffic);
    }

    /** Whether this is a fixed tier just as a user gets it. */
    boolean isPlain() {
        return equals(INTERPRETED) || equals(COMPILED);
    }

    /** Whether each input needs a new pattern, because its first search runs in a way of its own. */
    boolean isForFirstSearches() {
        return tier == Tier.AUTO && traffic == null;
    }

    /** Only calls and verbs may stay interpreted. */
    boolean mustGenerateCode(Regex regex) {
        return tier == Tier.COMPILED
                && !off.contains(Technique.BACKTRACKING)
                && Shapes.firstControl(regex.parse().root()) == null;
    }

    /** This setup with one more technique off, to find the one at fault. */
    Stream<Setup> plainer() {
        return Arrays.stream(Technique.values())
                .filter(technique -> technique != Technique.BACKTRACKING && !off.contains(technique))
                .map(technique -> {
                    Set<Technique> more = EnumSet.of(technique);
                    more.addAll(off);
                    return new Setup(tier, more, traffic);
                });
    }

    @Override
    public String toString() {
        return tier + (traffic == null ? "" : " after " + traffic) + " with only "
                + Arrays.stream(Technique.values())
                        .filter(technique -> !off.contains(technique))
                        .toList();
    }
}
