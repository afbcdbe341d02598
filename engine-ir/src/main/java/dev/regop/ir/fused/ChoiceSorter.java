package dev.regop.ir.fused;

import static dev.regop.ir.fused.Step.ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the choices of a large branch by their first few units, into a tree of switches with a short row of splits at each
 * leaf. So a list of 100,000 words is usable from its first search, long before a study has factored it. Each row keeps the
 * order of the branch, and lacks only choices that fail on a unit which a switch has seen.
 */
final class ChoiceSorter {
    /** A shorter row is tried choice by choice. */
    private static final int SHORTEST_SORTED_ROW = 12;

    private static final int DEEPEST = 6;

    // Choices that admit more units, or stand in more rows of one switch, on average, are not worth sorting.
    private static final int UNITS_PER_CHOICE = 48;
    private static final int ROWS_PER_CHOICE = 4;

    private static final int SPLITS_PER_CHOICE = 8;

    private final Fuser fuser;
    private final Step last;
    private long splitsLeft;

    private ChoiceSorter(Fuser fuser, Step last, int count) {
        this.fuser = fuser;
        this.last = last;
        splitsLeft = (long) SPLITS_PER_CHOICE * count;
    }

    /** The switch for a row of splits that ends in {@code last}, or null if their first units do not tell them apart. */
    static @Nullable Step sort(Fuser fuser, Step[] splits, Step last) {
        Step[] choices = new Step[splits.length];
        for (int i = 0; i < choices.length; i++) {
            choices[i] = splits[i].next;
        }
        return new ChoiceSorter(fuser, last, choices.length).switchOn(choices, 0, splits[0]);
    }

    private @Nullable Step switchOn(Step[] choices, int offset, Step row) {
        Step[][] byUnit = deal(choices, offset);
        if (byUnit == null) {
            return null;
        }
        // The two cases of a letter mostly share a row, and so do all units that no word has.
        Map<List<Step>, Step> rows = new HashMap<>();
        long entries = 0;
        for (Step[] some : byUnit) {
            entries += rows.put(Arrays.asList(some), row) == null ? some.length : 0;
        }
        if (entries > (long) ROWS_PER_CHOICE * choices.length) {
            return null;
        }
        rows.clear();
        Step[] table = new Step[ASCII];
        for (int unit = 0; unit < ASCII; unit++) {
            Step shared = rows.get(Arrays.asList(byUnit[unit]));
            table[unit] = shared != null ? shared : sorted(byUnit[unit], offset + 1);
            rows.put(Arrays.asList(byUnit[unit]), table[unit]);
        }
        Step[] atEnd = triedAtEnd(choices, offset);
        Step step = Fuser.switchOf(table, row, atEnd.length > choices.length / 2 ? row : rowOf(atEnd));
        step.min = offset;
        return step;
    }

    /** Where the text ends at an offset, a choice that needs a unit there can only note that, and one such is enough. */
    private static Step[] triedAtEnd(Step[] choices, int offset) {
        List<Step> tried = new ArrayList<>();
        boolean isNoted = false;
        for (Step choice : choices) {
            Step step = guardAt(choice, offset, false);
            while (step.op == Step.SAVE || step.op == Step.TRY_SAVE) {
                step = step.next;
            }
            boolean onlyNotes = takesUnit(step);
            if (!(onlyNotes && isNoted)) {
                tried.add(choice);
            }
            isNoted |= onlyNotes;
        }
        return tried.toArray(new Step[0]);
    }

    private static boolean takesUnit(Step step) {
        return step.op == Step.UNIT || step.op == Step.SET || step.op == Step.TEXT;
    }

    private Step rowOf(Step[] choices) {
        Step row = last;
        for (int i = choices.length - 1; i >= 0; i--) {
            row = fuser.split(choices[i], row);
        }
        splitsLeft -= choices.length;
        return row;
    }

    private Step sorted(Step[] choices, int offset) {
        Step row = rowOf(choices);
        boolean goesOn = choices.length >= SHORTEST_SORTED_ROW && offset < DEEPEST && splitsLeft > 0;
        Step deeper = goesOn ? switchOn(choices, offset, row) : null;
        return deeper != null ? deeper : row;
    }

    /** For each ASCII unit, the choices that admit it at an offset; or null if they admit too many. */
    private static Step @Nullable [][] deal(Step[] choices, int offset) {
        Step[] guards = new Step[choices.length];
        long admitted = 0;
        for (int i = 0; i < choices.length; i++) {
            guards[i] = guardAt(choices[i], offset, true);
            admitted += Long.bitCount(guards[i].below64) + Long.bitCount(guards[i].below128);
        }
        if (admitted > (long) UNITS_PER_CHOICE * choices.length) {
            return null;
        }
        Step[][] byUnit = new Step[ASCII][0];
        int[] counts = new int[ASCII];
        for (int i = 0; i < choices.length; i++) {
            add(choices[i], guards[i].below64, 0, byUnit, counts);
            add(choices[i], guards[i].below128, 64, byUnit, counts);
        }
        for (int unit = 0; unit < ASCII; unit++) {
            byUnit[unit] = Arrays.copyOf(byUnit[unit], counts[unit]);
        }
        return byUnit;
    }

    private static void add(Step choice, long units, int firstUnit, Step[][] byUnit, int[] counts) {
        for (long left = units; left != 0; left &= left - 1) {
            int unit = firstUnit + Long.numberOfTrailingZeros(left);
            if (counts[unit] == byUnit[unit].length) {
                byUnit[unit] = Arrays.copyOf(byUnit[unit], 2 * counts[unit] + 4);
            }
            byUnit[unit][counts[unit]++] = choice;
        }
    }

    /** A step whose guard admits what a choice can have after so many ASCII units. */
    private static Step guardAt(Step choice, int offset, boolean passesTests) {
        Step step = choice;
        for (int left = offset; left > 0; step = step.next) {
            switch (step.op == Step.BOUNDARY && passesTests ? Step.SAVE : step.op) {
                case Step.UNIT, Step.SET -> left--;
                case Step.TEXT -> {
                    if (left < step.units.length) {
                        return new Step(Step.UNIT).admit(step.units[left]);
                    }
                    left -= step.units.length;
                }
                case Step.SAVE, Step.TRY_SAVE -> {}
                default -> {
                    return new Step(Step.MATCH).admitAll();
                }
            }
        }
        return step;
    }
}
