package dev.regop.runtime.plan;

import dev.regop.ir.Technique;
import dev.regop.ir.text.Input;
import dev.regop.runtime.prefilter.VectorApi;

/**
 * What a scanner is chosen for, and what it may use.
 *
 * @param textLength the mean, on which the cost of opening a window is spread; or 0 if there may be no window
 * @param matchRate for each unit, where a text has many matches; or else 0
 * @param narrows whether a window of a string takes one byte for each unit, even if the string does not
 * @param forcesWindows whether a window is used even where it does not pay
 */
record Scans(
        Input input,
        Odds odds,
        double textLength,
        double matchRate,
        boolean narrows,
        boolean forcesWindows,
        boolean usesVectors) {
    static Scans of(Request request, Traffic traffic) {
        boolean usesWindows = request.uses(Technique.WINDOWS);
        double length = traffic.counts().meanLength();
        if (request.inRegion()) {
            length = Math.min(length, traffic.meanSkip()); // A region may be a small part of its text.
        }
        // The loops are warmed up on a thread of their own.
        boolean mayUseVectors =
                request.uses(Technique.VECTORS) && request.options().usesBackground();
        return new Scans(
                traffic.input(),
                new Odds(new Frequency(traffic.counts()), traffic.input().encoding()),
                usesWindows ? length : 0,
                2 * traffic.meanSkip() < traffic.counts().meanLength() ? 1 / (1 + traffic.meanSkip()) : 0,
                traffic.counts().shareBeyondLatin1() < Traffic.NEARLY_LATIN_1,
                usesWindows && !request.uses(Technique.SCANS_IN_PLACE),
                mayUseVectors && VectorApi.isPresent());
    }

    /** For the strings that a builder is read through. */
    Scans ofSlices() {
        return new Scans(input.ofSlices(), odds, textLength, matchRate, narrows, forcesWindows, usesVectors);
    }
}
