package dev.regop.parser.jdk;

import dev.regop.ir.tree.Node;
import dev.regop.parser.descent.Errors;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.descent.GroupKind;
import dev.regop.parser.unicode.AsciiSets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads both ends of everything in parentheses, and the references to groups. It numbers and names the groups. */
final class Groups {
    private final JavaCursor in;
    private final Loops loops;
    private int count;
    private @Nullable Map<String, Integer> names;

    Groups(JavaCursor in, Loops loops) {
        this.in = in;
        this.loops = loops;
    }

    /** How many capturing groups have been opened. */
    int count() {
        return count;
    }

    Map<String, Integer> names() {
        return names == null ? Map.of() : Collections.unmodifiableMap(names);
    }

    /** Consumes the opening of a group, or the whole of a directive such as {@code (?i)}, for which it gives null. */
    @Nullable
    OpenGroup open() {
        int outerFlags = in.flags();
        in.take();
        GroupKind kind = in.skip('?') ? kindAfterQuestionMark() : GroupKind.CAPTURING;
        if (kind == null) {
            return null;
        }
        return new OpenGroup(kind, kind == GroupKind.CAPTURING ? ++count : 0, outerFlags, loops.enter(kind));
    }

    private @Nullable GroupKind kindAfterQuestionMark() {
        int afterQuestionMark = in.position();
        return switch (in.take()) {
            case ':' -> GroupKind.PLAIN;
            case '>' -> GroupKind.ATOMIC;
            case '=' -> GroupKind.AHEAD;
            case '!' -> GroupKind.NOT_AHEAD;
            case '<' -> kindAfterAngle();
            default -> {
                in.moveTo(afterQuestionMark);
                yield flags();
            }
        };
    }

    private GroupKind kindAfterAngle() {
        if (in.skip('=')) {
            return GroupKind.BEHIND;
        }
        if (in.skip('!')) {
            return GroupKind.NOT_BEHIND;
        }
        String name = name();
        if (names == null) {
            names = new HashMap<>();
        }
        if (names.putIfAbsent(name, count + 1) != null) {
            throw in.errorAtLast("Two groups are named " + Errors.quote(name));
        }
        return GroupKind.CAPTURING;
    }

    /** Each letter acts at once, so {@code x} governs the spacing of the letters after it. */
    private @Nullable GroupKind flags() {
        while (flagOf(in.peek()) != 0) {
            in.setFlags(in.flags() | flagOf(in.take()));
        }
        if (in.skip('-')) {
            while (flagOf(in.peek()) != 0) {
                in.setFlags(in.flags() & ~flagOf(in.take()));
            }
        }
        if (in.skip(')')) {
            return null;
        }
        in.expect(':', "Unknown flag or kind of group");
        return GroupKind.PLAIN;
    }

    /** What a letter in {@code (?i)} turns on or off; 0 if it is no flag. */
    private static int flagOf(int letter) {
        return switch (letter) {
            case 'd' -> Flags.UNIX_LINES;
            case 'i' -> Flags.CASE_INSENSITIVE;
            case 'x' -> Flags.COMMENTS;
            case 'm' -> Flags.MULTILINE;
            case 's' -> Flags.DOTALL;
            case 'u' -> Flags.UNICODE_CASE;
            case 'c' -> Flags.CANON_EQ;
            case 'U' -> Flags.withImplied(Flags.UNICODE_CHARACTER_CLASS);
            default -> 0;
        };
    }

    /** Consumes a name and the angle bracket after it. */
    private String name() {
        if (!nextIsNameCharacter() || in.peekDigit(10) >= 0) {
            throw in.errorAtNext("A group name has to start with an ASCII letter");
        }
        StringBuilder name = new StringBuilder();
        while (nextIsNameCharacter()) {
            name.append((char) in.take());
        }
        in.expect('>', "A group name has only ASCII letters and digits, and ends with >");
        return name.toString();
    }

    private boolean nextIsNameCharacter() {
        return in.peek() != JavaCursor.END && AsciiSets.ALPHANUMERIC.contains(in.peek());
    }

    Node close(OpenGroup group, Node body, int start) {
        if (!loops.leave(group, body)) {
            throw in.errorAtLast("java.util.regex finds no maximum length for this lookbehind");
        }
        in.expect(')', "A group is not closed");
        in.setFlags(group.outerFlags());
        return group.kind().enclose(group.number(), body, in.spanFrom(start));
    }

    /** Consumes the rest of {@code \12}. A further digit belongs to it only if such a group has been opened. */
    int referenceByNumber(int firstDigit) {
        int number = firstDigit;
        while (in.peekDigit(10) >= 0 && 10 * number + in.peekDigit(10) <= count) {
            number = 10 * number + (in.take() - '0');
        }
        return number;
    }

    /** Consumes what follows {@code \k}. */
    int referenceByName() {
        in.expect('<', "\\k needs a group name in angle brackets");
        String name = name();
        Integer number = names().get(name);
        if (number == null) {
            throw in.errorAtLast("No earlier group is named " + Errors.quote(name));
        }
        return number;
    }
}
