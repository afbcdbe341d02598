package dev.regop.ir.text;

/** Finds where a grapheme cluster ends, for CANON_EQ and for a new pattern's {@code \X}. Later plans run its tree. */
public final class GraphemeCluster {
    /** How far the code points so far have got into a conjunct: consonant, linker, consonant. */
    private enum Conjunct {
        NONE,
        CONSONANT,
        LINKED;

        Conjunct then(GraphemeClass next) {
            return switch (next) {
                case CONSONANT -> CONSONANT;
                case LINKER -> this == NONE ? NONE : LINKED;
                case EXTEND, ZERO_WIDTH_JOINER -> this;
                default -> NONE;
            };
        }
    }

    private GraphemeCluster() {}

    /** The end of the cluster that starts at {@code start}, or of its first {@code maxCodePoints}. */
    public static int end(CharSequence text, int start, int limit, int maxCodePoints) {
        Encoding encoding = Encoding.of(text);
        int firstCodePoint = encoding.at(text, start, limit);
        int end = start + encoding.width(firstCodePoint);
        if (firstCodePoint == '\r') {
            return end < limit && text.charAt(end) == '\n' ? end + 1 : end;
        }
        GraphemeClass first = GraphemeClass.of(firstCodePoint);
        GraphemeClass last = first;
        Conjunct conjunct = Conjunct.NONE.then(first);
        boolean halfAFlag = first == GraphemeClass.REGIONAL_INDICATOR;
        for (int count = 1; count < maxCodePoints && end < limit; count++) {
            int codePoint = encoding.at(text, end, limit);
            GraphemeClass next = GraphemeClass.of(codePoint);
            boolean joinsByContext =
                    switch (next) {
                        case REGIONAL_INDICATOR -> halfAFlag;
                        case PICTOGRAPHIC -> first == next && last == GraphemeClass.ZERO_WIDTH_JOINER;
                        case CONSONANT -> conjunct == Conjunct.LINKED;
                        default -> false;
                    };
            if (!joinsByContext && !last.alwaysJoins(next)) {
                break;
            }
            halfAFlag = next == GraphemeClass.REGIONAL_INDICATOR && !halfAFlag;
            conjunct = conjunct.then(next);
            last = next;
            end += encoding.width(codePoint);
        }
        return end;
    }
}
