package dev.regop.jit;

import dev.regop.search.Match;
import dev.regop.search.Scanner;
import dev.regop.search.ScanningPrefilter;

/** The simplest prefilter: every match starts with one char. */
record FindChar(Scanner scanner) implements ScanningPrefilter {
    FindChar(char first) {
        this(new IndexOf(first));
    }

    private record IndexOf(char unit) implements Scanner {
        @Override
        public int find(CharSequence text, int from, int to) {
            int hit = text.toString().indexOf(unit, from);
            return hit < to ? hit : NOT_FOUND;
        }

        @Override
        public String describe() {
            return "find " + unit;
        }
    }

    @Override
    public int minOffset() {
        return 0;
    }

    @Override
    public long windowBefore(CharSequence text, int start, int hit) {
        return Match.of(hit, hit);
    }

    @Override
    public String describe() {
        return scanner.describe();
    }

    @Override
    public ScanningPrefilter with(Scanner other) {
        throw new UnsupportedOperationException("It is its own scanner");
    }
}
