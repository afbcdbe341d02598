package dev.regop.parser.perl;

import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Errors;
import dev.regop.parser.unicode.AsciiSets;
import dev.regop.parser.unicode.LineBreak;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the sets that have a name: {@code \d}, {@code \p{Lu}}, {@code [:alpha:]}. */
final class NamedSets {
    private static final int SHORTEST_POSIX_NAME = 3;
    private static final int LONGEST_POSIX_NAME = 14;
    private static final int MOST_SIGNS_IN_POSIX_NAME = 2;
    private static final CodePointSet NOT_IN_POSIX_NAME = AsciiSets.UPPER.union(AsciiSets.BLANK);
    private static final CodePointSet MAY_END_POSIX_NAME = CodePointSet.of("[]:;\\");
    private static final CodePointSet IN_COLLATING_NAME = AsciiSets.WORD.union(CodePointSet.of('-'));

    private NamedSets() {}

    /** The set of the escape whose letter was consumed last, or null if it is another kind of escape. */
    static @Nullable CodePointSet escape(PerlCursor in, int letter) {
        return switch (letter) {
            case 'd' -> known("digit", in.has(Modifiers.A));
            case 's' -> known("space", in.has(Modifiers.A));
            case 'w' -> known("word", in.has(Modifiers.A));
            case 'h' -> known("blank", false);
            case 'v' -> LineBreak.VERTICAL_SPACE;
            case 'p' -> property(in);
            case 'D', 'S', 'W', 'H', 'V', 'P' ->
                Objects.requireNonNull(escape(in, Character.toLowerCase(letter)))
                        .complement();
            default -> null;
        };
    }

    /** {@code \w} under Unicode rules. */
    static CodePointSet word() {
        return known("word", false);
    }

    private static CodePointSet known(String posixName, boolean ascii) {
        return Objects.requireNonNull(PerlProperties.posixClass(posixName, ascii, false));
    }

    private static CodePointSet property(PerlCursor in) {
        String name = in.skip('{') ? in.takeBraced("\\p").strip() : oneLetterName(in);
        boolean negated = name.startsWith("^");
        CodePointSet set = PerlProperties.lookUp(negated ? name.substring(1).strip() : name, in.has(Modifiers.I));
        if (set == null) {
            throw in.errorAtLast("The property " + Errors.quote(name) + " is unknown or not supported");
        }
        return negated ? set.complement() : set;
    }

    private static String oneLetterName(Cursor in) {
        if (in.peek() == Cursor.END || !AsciiSets.LETTER.contains(in.peek())) {
            throw in.errorAtNext("\\p needs a letter, or a property name in braces");
        }
        return Character.toString(in.take());
    }

    /** Consumes {@code [:name:]} or {@code [:^name:]} if one comes next, and else nothing. */
    static @Nullable CodePointSet posixClass(PerlCursor in) {
        int start = in.position();
        refuseCollating(in, '.');
        refuseCollating(in, '=');
        if (in.skip("[:")) {
            boolean negated = in.skip('^');
            String name = takePosixName(in);
            if (couldBePosixName(name) && in.skip(":]")) {
                CodePointSet set = PerlProperties.posixClass(name, in.has(Modifiers.A), in.has(Modifiers.I));
                if (set == null) {
                    throw in.errorAtLast("No POSIX class is named " + Errors.quote(name));
                }
                return negated ? set.complement() : set;
            }
        }
        in.moveTo(start);
        return null;
    }

    /** Consumes up to a sign that has a closing bracket after it, or more than any name could be. */
    private static String takePosixName(Cursor in) {
        int start = in.position();
        for (int taken = 0; taken <= LONGEST_POSIX_NAME && in.peek() != Cursor.END; taken++) {
            if (AsciiSets.PUNCTUATION.contains(in.peek()) && in.text().startsWith("]", in.position() + 1)) {
                break;
            }
            in.take();
        }
        return in.textFrom(start);
    }

    /** Perl takes an unknown name like this for a mistake, and anything else for members of the class. */
    private static boolean couldBePosixName(String name) {
        int length = name.codePointCount(0, name.length());
        return length >= SHORTEST_POSIX_NAME
                && length <= LONGEST_POSIX_NAME
                && !name.startsWith("]")
                && count(name, NOT_IN_POSIX_NAME) == 0
                && count(name, MAY_END_POSIX_NAME) <= 1
                && count(name, AsciiSets.PUNCTUATION) <= MOST_SIGNS_IN_POSIX_NAME;
    }

    private static int count(String name, CodePointSet wanted) {
        int count = 0;
        for (int i = 0; i < name.length(); i++) {
            count += wanted.contains(name.charAt(i)) ? 1 : 0;
        }
        return count;
    }

    /** Perl reserves {@code [.a.]} and {@code [=a=]}. */
    private static void refuseCollating(PerlCursor in, char sign) {
        int start = in.position();
        if (in.skip('[') && in.skip(sign)) {
            if (takeAll(in, IN_COLLATING_NAME).isEmpty() && !in.startsWith(sign + "]")) {
                in.take();
            }
            if (in.skip(sign + "]")) {
                throw in.unsupported("POSIX's [" + sign + " " + sign + "]");
            }
        }
        in.moveTo(start);
    }

    private static String takeAll(Cursor in, CodePointSet wanted) {
        int start = in.position();
        while (in.peek() != Cursor.END && wanted.contains(in.peek())) {
            in.take();
        }
        return in.textFrom(start);
    }
}
