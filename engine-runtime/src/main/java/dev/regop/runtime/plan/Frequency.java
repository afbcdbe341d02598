package dev.regop.runtime.plan;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import java.util.Arrays;

/**
 * Guesses how common units are, from the well-known order of letters in English, Russian, code and logs. A pattern that
 * names a letter of some script is likely to run on text in that script, so each script counts as if it filled the text.
 * For ASCII, what a {@link UnitCounts} has seen corrects that. A wrong guess only costs time.
 */
final class Frequency {
    private static final String LATIN_BY_FREQUENCY = "etaoinsrhldcumfpgwybvkxjqz";
    private static final String CYRILLIC_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё";
    private static final String COMMON_MARKS = ".,-_/:=\"'()\n";

    private static final int ALPHABETS_END = 0x800;
    private static final double[] OF_ALPHABETS = new double[ALPHABETS_END];
    private static final double OF_IDEOGRAPH = 0.001;

    static {
        Arrays.setAll(OF_ALPHABETS, Frequency::guess);
    }

    /** The guesses for ASCII add up to this, as they describe several kinds of text at once. */
    private static final double ASCII_GUESSES = 1.25;

    /** The guesses weigh as much as so many units that have been seen. */
    private static final int WEIGHT_OF_GUESSES = 256;

    static final Frequency GUESSED = new Frequency(new UnitCounts());

    private final double[] ofAscii = new double[UnitCounts.ASCII];

    Frequency(UnitCounts counts) {
        double units = counts.units() + WEIGHT_OF_GUESSES;
        for (int unit = 0; unit < UnitCounts.ASCII; unit++) {
            ofAscii[unit] = (counts.count(unit) + WEIGHT_OF_GUESSES * OF_ALPHABETS[unit] / ASCII_GUESSES) / units;
        }
    }

    private static double guess(int unit) {
        int lower = Character.toLowerCase(unit);
        int rank = Math.max(LATIN_BY_FREQUENCY.indexOf(lower), CYRILLIC_BY_FREQUENCY.indexOf(lower));
        if (rank >= 0) {
            double ofLower = 0.085 * Math.pow(0.88, rank);
            return unit == lower ? ofLower : 0.0007 + ofLower / 20;
        }
        if (unit == ' ') {
            return 0.15;
        }
        if (Character.isDigit(unit) || COMMON_MARKS.indexOf(unit) >= 0) {
            return 0.01;
        }
        if (Character.isLetter(unit)) {
            return unit == lower ? 0.01 : 0.001;
        }
        return Character.isISOControl(unit) ? 0.0002 : 0.0015;
    }

    /** A script has one or two first bytes, which fill half of its text. The others are as common as their letters. */
    private static double ofHighByte(int unit) {
        return unit >= 0xC0
                ? 0.25
                : 0.004 + (OF_ALPHABETS[0x400 + unit - 0x80] + OF_ALPHABETS[0x440 + unit - 0x80]) / 2;
    }

    double ofCodePoints(CodePointSet set) {
        return of(set, ALPHABETS_END);
    }

    /** The share of a text's units that are in the set. */
    double of(CodePointSet units, Encoding encoding) {
        return of(units, encoding.directUnits());
    }

    private double of(CodePointSet units, int directUnits) {
        double ascii = 0;
        double others = 0;
        for (int range = 0; range < units.rangeCount() && others < 1; range++) {
            int last = units.last(range);
            for (int unit = units.first(range); unit <= Math.min(last, ALPHABETS_END - 1); unit++) {
                ascii += unit < 128 ? ofAscii[unit] : 0;
                others += unit < 128 ? 0 : unit >= directUnits ? ofHighByte(unit) : OF_ALPHABETS[unit];
            }
            others += OF_IDEOGRAPH * Math.max(0, last + 1 - Math.max(units.first(range), ALPHABETS_END));
        }
        return Math.min(0.98, Math.max(ascii, Math.min(others, 0.8)));
    }
}
