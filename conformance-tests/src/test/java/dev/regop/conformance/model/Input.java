package dev.regop.conformance.model;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.ir.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;

/** What is asked of a pattern: a subject, its region and bounds, and the kind of search. FIND means every match. */
public record Input(String text, int from, int to, boolean transparent, boolean anchoring, Mode mode) {
    public static Input whole(String text, Mode mode) {
        return new Input(text, 0, text.length(), false, true, mode);
    }

    public Input withText(String other, int otherFrom, int otherTo) {
        return new Input(other, otherFrom, otherTo, transparent, anchoring, mode);
    }

    public Input withMode(Mode other) {
        return new Input(text, from, to, transparent, anchoring, other);
    }

    /** The matches that regop finds in {@code view}, which holds this input's text. */
    public List<Groups> answer(Pattern pattern, CharSequence view) {
        return answer(pattern.matcher(view).region(from, to));
    }

    /** The same, by a matcher whose region has been set. */
    public List<Groups> answer(Matcher matcher) {
        matcher.useTransparentBounds(transparent).useAnchoringBounds(anchoring);
        return collect(matcher, matcher::find, matcher::lookingAt, matcher::matches);
    }

    /** The matches that the JDK finds in {@code view}, which holds this input's text. */
    public List<Groups> answer(java.util.regex.Pattern pattern, CharSequence view) {
        java.util.regex.Matcher matcher = pattern.matcher(view)
                .region(from, to)
                .useTransparentBounds(transparent)
                .useAnchoringBounds(anchoring);
        return collect(matcher, matcher::find, matcher::lookingAt, matcher::matches);
    }

    private List<Groups> collect(
            MatchResult result, BooleanSupplier find, BooleanSupplier lookingAt, BooleanSupplier matches) {
        if (mode != Mode.FIND) {
            return (mode == Mode.MATCHES ? matches : lookingAt).getAsBoolean() ? List.of(Groups.of(result)) : List.of();
        }
        List<Groups> found = new ArrayList<>();
        while (!isEnough(found) && find.getAsBoolean()) {
            found.add(Groups.of(result));
        }
        return found;
    }

    /** A position has at most an empty match and another, so one more ends a loop that would never end. */
    public boolean isEnough(List<Groups> found) {
        return found.size() > 2 * (to - from + 1);
    }

    @Override
    public String toString() {
        return mode + " in " + Literals.quote(text)
                + (from == 0 && to == text.length() ? "" : " region [" + from + "," + to + ")")
                + (transparent ? " transparent" : "")
                + (anchoring ? "" : " not anchoring");
    }
}
