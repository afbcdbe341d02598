package dev.regop.ir.study;

import dev.regop.ir.text.Printable;

/**
 * Text that every match contains: for {@code \d{1,3}px}, "px" at 1..3. Too wide an offset only costs time.
 *
 * @param offset how many units from the start of the match the text begins
 * @param codePointsBefore that distance in code points where only this count is fixed, and else 0. {@code .{3}abc} has
 *     "abc" after 3 code points, which are 3 to 6 chars
 */
public record RequiredString(String text, Length offset, int codePointsBefore) {
    @Override
    public String toString() {
        String distance = codePointsBefore > 0 ? codePointsBefore + " in code points" : offset.toString();
        return '"' + Printable.of(text, "\"") + "\" at " + distance;
    }
}
