package dev.regop.runtime.prefilter;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.ir.text.Literals;
import dev.regop.ir.text.Utf8Text;
import dev.regop.search.Scanner;

/** Finds literal text with {@code String.indexOf}, which HotSpot replaces with vector instructions. */
public record LiteralScanner(String literal) implements Scanner {
    @Override
    public int find(CharSequence text, int from, int to) {
        int last = to - literal.length();
        Input input = Input.of(text);
        if (input.suitsIndexOf(text, from, to)) {
            int hit = input.indexOf(text, literal, from);
            return hit <= last ? hit : NOT_FOUND;
        }
        if (input.readsLongs() && last - from >= Long.SIZE) {
            return findInBytes(input.asBytes(text), from, to);
        }
        return findBySkipping(text, from, last, input);
    }

    /** Boyer and Moore's rule, with one word for a table: no occurrence covers a unit that the literal lacks. */
    private int findBySkipping(CharSequence text, int from, int last, Input input) {
        int length = literal.length();
        long units = 0;
        for (int i = 0; i < length; i++) {
            units |= 1L << literal.charAt(i);
        }
        for (int start = from; start <= last; ) {
            int index = length - 1;
            int unit = input.unitAt(text, start + index);
            while (unit == literal.charAt(index)) {
                if (--index < 0) {
                    return start;
                }
                unit = input.unitAt(text, start + index);
            }
            start += (units >>> unit & 1) == 0 ? index + 1 : 1;
        }
        return NOT_FOUND;
    }

    private int findInBytes(Utf8Text text, int from, int to) {
        int last = to - literal.length();
        Column first = column(literal.charAt(0) < 0x80 || literal.length() == 1 ? 0 : 1);
        Column second = column(literal.length() - 1);
        int start = SwarScanner.skip(text, from, last, first, second);
        while (start <= last && !Literals.standsAt(text, start, to, literal)) {
            start = SwarScanner.skip(text, start + 1, last, first, second);
        }
        return start <= last ? start : NOT_FOUND;
    }

    private Column column(int index) {
        return Column.of(index, CodePointSet.of(literal.charAt(index)));
    }

    @Override
    public String describe() {
        return "indexOf";
    }
}
