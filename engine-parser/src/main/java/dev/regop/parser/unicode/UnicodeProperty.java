package dev.regop.parser.unicode;

import dev.regop.ir.text.CodePointSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Binary properties, and the Unicode meanings of the POSIX classes (UTS 18, annex C). */
public enum UnicodeProperty {
    ALPHABETIC,
    ALPHANUMERIC,
    ASSIGNED,
    BLANK,
    CASED,
    DIGIT,
    GRAPHIC,
    /** As the JDK has it: every decimal digit is included. */
    HEX_DIGIT,
    IDEOGRAPHIC,
    JOIN_CONTROL,
    LETTER_OR_DIGIT,
    LOWERCASE,
    NONCHARACTER,
    PRINTABLE,
    /** What Unicode gives properties to one by one: all but unassigned, private and surrogate code points. */
    STANDARDISED,
    TITLECASE,
    UPPERCASE,
    WHITE_SPACE,
    WORD;

    /** Threads that race to fill a slot compute equal sets. */
    private static final AtomicReferenceArray<CodePointSet> KNOWN = new AtomicReferenceArray<>(values().length);

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    public CodePointSet set() {
        CodePointSet set = KNOWN.get(ordinal());
        if (set == null) {
            set = compute();
            KNOWN.set(ordinal(), set);
        }
        return set;
    }

    /** For the letters of one case, which stand for those of every case when case is ignored. */
    public CodePointSet orCased(boolean ignoreCase) {
        return (ignoreCase ? CASED : this).set();
    }

    /** The Unicode meaning of a POSIX class, by its name in upper case; null for any other name. */
    public static @Nullable CodePointSet posixClass(String name, boolean ignoreCase) {
        return switch (name) {
            case "ALNUM" -> ALPHANUMERIC.set();
            case "ALPHA" -> ALPHABETIC.set();
            case "BLANK" -> BLANK.set();
            case "CNTRL" -> Categories.named("Cc");
            case "DIGIT" -> DIGIT.set();
            case "GRAPH" -> GRAPHIC.set();
            case "LOWER" -> LOWERCASE.orCased(ignoreCase);
            case "PRINT" -> PRINTABLE.set();
            case "PUNCT" -> Categories.named("P");
            case "SPACE" -> WHITE_SPACE.set();
            case "UPPER" -> UPPERCASE.orCased(ignoreCase);
            case "XDIGIT" -> HEX_DIGIT.set();
            default -> null;
        };
    }

    private CodePointSet compute() {
        return switch (this) {
            case ALPHABETIC -> standardised(Character::isAlphabetic);
            case ALPHANUMERIC -> ALPHABETIC.set().union(DIGIT.set());
            case ASSIGNED -> Categories.of("Cn").complement();
            case BLANK -> Categories.of("Zs").union(CodePointSet.of('\t'));
            case CASED -> LOWERCASE.set().union(UPPERCASE.set()).union(TITLECASE.set());
            case DIGIT -> Categories.of("Nd");
            case GRAPHIC -> Categories.of("Z", "Cc", "Cs", "Cn").complement();
            case HEX_DIGIT ->
                DIGIT.set()
                        .union(AsciiSets.HEX_DIGIT)
                        .union(CodePointSet.range(0xFF21, 0xFF26))
                        .union(CodePointSet.range(0xFF41, 0xFF46));
            case IDEOGRAPHIC -> standardised(Character::isIdeographic);
            case JOIN_CONTROL -> CodePointSet.range(0x200C, 0x200D);
            case LETTER_OR_DIGIT -> Categories.of("L", "Nd");
            case LOWERCASE -> standardised(Character::isLowerCase);
            case NONCHARACTER -> noncharacters();
            case PRINTABLE -> GRAPHIC.set().union(Categories.of("Zs"));
            case STANDARDISED -> Categories.of("Cn", "Co", "Cs").complement();
            case TITLECASE -> Categories.of("Lt");
            case UPPERCASE -> standardised(Character::isUpperCase);
            case WHITE_SPACE -> Categories.of("Z").union(AsciiSets.SPACE).union(CodePointSet.of(0x85));
            case WORD -> ALPHABETIC.set().union(Categories.of("M", "Nd", "Pc")).union(JOIN_CONTROL.set());
        };
    }

    /** The standardised code points that pass a test. They are a seventh of all, and so quicker to go through. */
    static CodePointSet standardised(IntPredicate test) {
        return STANDARDISED.set().filter(test);
    }

    private static CodePointSet noncharacters() {
        CodePointSet.Builder members = new CodePointSet.Builder().add(0xFDD0, 0xFDEF);
        for (int lastOfPlane = 0xFFFF; lastOfPlane <= Character.MAX_CODE_POINT; lastOfPlane += 0x10000) {
            members.add(lastOfPlane - 1, lastOfPlane);
        }
        return members.build();
    }
}
