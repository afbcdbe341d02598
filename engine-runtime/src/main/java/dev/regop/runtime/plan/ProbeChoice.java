package dev.regop.runtime.plan;

import dev.regop.ir.text.CodePointSet;
import dev.regop.runtime.prefilter.Column;
import dev.regop.runtime.prefilter.Probe;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns that tell some words from a text best.
 *
 * @param units what any of the words has, by column
 * @param hits the share of places that pass
 */
record ProbeChoice(List<CodePointSet> units, List<Column> columns, double hits) {
    static final int COLUMNS = 3;

    /** Takes the rarest column, and then each time the one that rules out most of what is left. */
    static ProbeChoice of(List<CodePointSet> units, int count, Odds odds) {
        List<Column> columns = new ArrayList<>();
        double hits = 1;
        while (columns.size() < Math.min(count, units.size())) {
            Column best = Column.of(0, units.get(0));
            double least = Double.POSITIVE_INFINITY;
            for (int index = 0; index < units.size(); index++) {
                int distance = Integer.MAX_VALUE;
                for (Column taken : columns) {
                    distance = Math.min(distance, Math.abs(taken.index() - index));
                }
                Column column = Column.of(index, units.get(index));
                double passes = Odds.given(odds.of(column, units.get(index)), distance);
                if (passes < least) {
                    best = column;
                    least = passes;
                }
            }
            columns.add(best);
            hits *= least;
        }
        return new ProbeChoice(units, columns, hits);
    }

    /** A word shares an earlier probe if that adds fewer hits than a pass of its own is worth. */
    static List<ProbeChoice> forWords(List<List<CodePointSet>> words, double hitsPerPass, Odds odds) {
        List<ProbeChoice> choices = new ArrayList<>();
        for (List<CodePointSet> word : words) {
            ProbeChoice own = of(word, COLUMNS, odds);
            int partner = -1;
            ProbeChoice joined = own;
            double least = hitsPerPass;
            for (int i = 0; i < choices.size(); i++) {
                ProbeChoice both = choices.get(i).with(word, odds);
                double added = both.hits - choices.get(i).hits - own.hits;
                if (added < least) {
                    partner = i;
                    joined = both;
                    least = added;
                }
            }
            if (partner < 0) {
                choices.add(own);
            } else {
                choices.set(partner, joined);
            }
        }
        return choices;
    }

    private ProbeChoice with(List<CodePointSet> word, Odds odds) {
        List<CodePointSet> both = new ArrayList<>();
        for (int index = 0; index < word.size(); index++) {
            both.add(units.get(index).union(word.get(index)));
        }
        return of(both, COLUMNS, odds);
    }

    Probe probe() {
        return Probe.of(columns);
    }
}
