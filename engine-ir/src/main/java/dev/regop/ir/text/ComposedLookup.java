package dev.regop.ir.text;

import java.text.Normalizer;

/**
 * Finds the code points at a position that compose, under NFC, to one member of a set. The longest comes first.
 *
 * <p>A code point that is a grapheme cluster by itself is looked up as it stands. Of a longer cluster, two or more code
 * points have to compose: {@code [e]} does not take the {@code e} from under an accent.
 */
public record ComposedLookup(CodePointSet set) implements Lookup {
    /** No canonical decomposition has more code points. */
    public static final int MAX_CODE_POINTS = 4;

    @Override
    public int nextEnd(CharSequence text, int pos, int limit, int previousEnd) {
        if (pos >= limit) {
            return NONE;
        }
        Encoding encoding = Encoding.of(text);
        int first = encoding.at(text, pos, limit);
        int firstEnd = pos + encoding.width(first);
        int end = previousEnd == NONE
                ? GraphemeCluster.end(text, pos, limit, MAX_CODE_POINTS)
                : encoding.previous(text, previousEnd, pos);
        if (previousEnd == NONE && end == firstEnd) {
            return set.contains(first) ? end : NONE;
        }
        for (; end > firstEnd; end = encoding.previous(text, end, pos)) {
            if (composesToMember(text, pos, end)) {
                return end;
            }
        }
        return NONE;
    }

    private boolean composesToMember(CharSequence text, int start, int end) {
        String composed =
                Normalizer.normalize(Input.of(text).append(text, start, end, new StringBuilder()), Normalizer.Form.NFC);
        int codePoint = composed.codePointAt(0);
        return composed.length() == Character.charCount(codePoint) && set.contains(codePoint);
    }
}
