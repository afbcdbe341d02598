package dev.regop.ir.text;

/**
 * The part that a code point plays in a grapheme cluster (UAX 29), as the running JDK has it. Most of it follows from
 * the general category, so it keeps up with the JDK's version of Unicode; {@link GraphemeTables} has the rest.
 */
public enum GraphemeClass {
    OTHER,
    /** CR, LF and other controls, and for the JDK also unassigned code points. Only CR LF is more than one. */
    CONTROL,
    PREPEND,
    /** A mark that may stand inside an Indic conjunct. */
    EXTEND,
    /** A mark that ends an Indic conjunct: most spacing marks, and the non-joiner. */
    SPACING_MARK,
    ZERO_WIDTH_JOINER,
    REGIONAL_INDICATOR,
    PICTOGRAPHIC,
    /** An Indic consonant, if the JDK knows the rule for conjuncts. */
    CONSONANT,
    /** A virama, which joins consonants. */
    LINKER,
    HANGUL_L,
    HANGUL_V,
    HANGUL_T,
    HANGUL_LV,
    HANGUL_LVT;

    /** The rule came with Unicode 15.1, as did U+2FFC. */
    private static final boolean HAS_CONJUNCTS = Character.isDefined(0x2FFC);

    private static final int FIRST_SYLLABLE = 0xAC00;
    private static final int LAST_SYLLABLE = 0xD7A3;
    private static final int SYLLABLES_PER_VOWEL = 28;

    /** The one unassigned code point, pictographs aside, that the JDK does not take for a control. */
    private static final int FIRST_UNASSIGNED = 0x378;

    // The additions are from Unicode 16, which is newer than the tables, or are the JDK's own (11720, 11721).
    private static final CodePointSet PREPENDS = CodePointSet.ofHex(GraphemeTables.PREPEND + "113D1");
    private static final CodePointSet EXTENDERS = CodePointSet.ofHex(GraphemeTables.EXTEND_BEYOND_MN_AND_ME
            + "CC0 CC7-CC8 CCA-CCB 1715 1734 1B3B 1B3D 1B43-1B44 1BAA 1BF2-1BF3 A953 A9C0 111C0 11235 1134D 113B8 "
            + "113C2 113C5 113C7-113C9 113CF 116B6 1193D 11F41 16FF0-16FF1 1D166 1D16D");
    private static final CodePointSet VOWELS = CodePointSet.ofHex("1160-11A7 D7B0-D7C6 16D63 16D67-16D6A");
    private static final CodePointSet LONE_MARKS =
            CodePointSet.ofHex(GraphemeTables.MC_THAT_STANDS_ALONE).minus(CodePointSet.ofHex("11720-11721"));

    private static final CodePointSet SPACING_MARKS =
            CodePointSet.ofHex(GraphemeTables.SPACING_MARK_BEYOND_MC + "200C");
    private static final CodePointSet PICTOGRAPHS = CodePointSet.ofHex(GraphemeTables.PICTOGRAPHIC);
    private static final CodePointSet CONSONANTS =
            CodePointSet.ofHex(HAS_CONJUNCTS ? GraphemeTables.CONJUNCT_CONSONANT : "");
    private static final CodePointSet LINKERS = CodePointSet.ofHex(GraphemeTables.CONJUNCT_LINKER);
    private static final CodePointSet LEADING_JAMO = CodePointSet.ofHex("1100-115F A960-A97C");
    private static final CodePointSet TRAILING_JAMO = CodePointSet.ofHex("11A8-11FF D7CB-D7FB");
    private static final CodePointSet REGIONAL_INDICATORS = CodePointSet.ofHex("1F1E6-1F1FF");

    public static GraphemeClass of(int codePoint) {
        if (codePoint >= ' ' && codePoint <= '~') {
            return OTHER;
        }
        if (PICTOGRAPHS.contains(codePoint)) {
            return PICTOGRAPHIC;
        }
        return switch (Character.getType(codePoint)) {
            case Character.UNASSIGNED -> codePoint == FIRST_UNASSIGNED ? OTHER : CONTROL;
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                CONTROL;
            case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK -> LINKERS.contains(codePoint) ? LINKER : EXTEND;
            case Character.COMBINING_SPACING_MARK ->
                LONE_MARKS.contains(codePoint) ? OTHER : listed(codePoint, SPACING_MARK);
            case Character.FORMAT -> codePoint == 0x200D ? ZERO_WIDTH_JOINER : listed(codePoint, CONTROL);
            case Character.OTHER_LETTER -> ofLetter(codePoint);
            case Character.PRIVATE_USE -> OTHER;
            default -> REGIONAL_INDICATORS.contains(codePoint) ? REGIONAL_INDICATOR : listed(codePoint, OTHER);
        };
    }

    private static GraphemeClass ofLetter(int letter) {
        if (letter >= FIRST_SYLLABLE && letter <= LAST_SYLLABLE) {
            return (letter - FIRST_SYLLABLE) % SYLLABLES_PER_VOWEL == 0 ? HANGUL_LV : HANGUL_LVT;
        }
        if (LEADING_JAMO.contains(letter)) {
            return HANGUL_L;
        }
        if (VOWELS.contains(letter)) {
            return HANGUL_V;
        }
        if (TRAILING_JAMO.contains(letter)) {
            return HANGUL_T;
        }
        return CONSONANTS.contains(letter) ? CONSONANT : listed(letter, OTHER);
    }

    private static GraphemeClass listed(int codePoint, GraphemeClass otherwise) {
        if (SPACING_MARKS.contains(codePoint)) {
            return SPACING_MARK;
        }
        if (EXTENDERS.contains(codePoint)) {
            return EXTEND;
        }
        return PREPENDS.contains(codePoint) ? PREPEND : otherwise;
    }

    /** Whether this attaches to anything but a control. */
    private boolean isMark() {
        return this == EXTEND || this == SPACING_MARK || this == ZERO_WIDTH_JOINER || this == LINKER;
    }

    /**
     * Whether {@code next} always stays in one cluster with this. CR LF, flags, emoji sequences and conjuncts take more
     * than two classes to tell, and are not covered.
     */
    boolean alwaysJoins(GraphemeClass next) {
        if (this == CONTROL || next == CONTROL) {
            return false;
        }
        return next.isMark()
                || switch (this) {
                    case PREPEND -> true;
                    case HANGUL_L -> next == HANGUL_L || next == HANGUL_V || next == HANGUL_LV || next == HANGUL_LVT;
                    case HANGUL_V, HANGUL_LV -> next == HANGUL_V || next == HANGUL_T;
                    case HANGUL_T, HANGUL_LVT -> next == HANGUL_T;
                    default -> false;
                };
    }
}
