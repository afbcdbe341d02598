package dev.regop.conformance.jdk.bugs;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node.Greed;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;

/** What can be told of a part without a subject. Lengths are in code points, unless the name says units. */
final class Shapes {
    private Shapes() {}

    /** Whether the part is written with no bar, no open count and no atom of open length, outside lookaround. */
    static boolean hasOneWay(Part part) {
        if (isLookaround(part)) {
            return true;
        }
        return !(part instanceof Part.Branch || part instanceof Part.Composed || part == Part.Escape.CLUSTER)
                && !(part instanceof Part.Repeat repeat
                        && repeat.count().min() != repeat.count().max())
                && part.children().stream().allMatch(Shapes::hasOneWay);
    }

    /** Whether this is a repeat that can go back into an earlier iteration. */
    static boolean loopsOverChoices(Part part) {
        return part instanceof Part.Repeat repeat
                && repeat.body() instanceof Part.Group
                && repeat.count().greed() != Greed.POSSESSIVE
                && !repeat.count().isOptional()
                && !hasOneWay(repeat.body());
    }

    static boolean isAlwaysEmpty(Part part) {
        return longest(part, bug -> false) == 0;
    }

    private static boolean isLookaround(Part part) {
        return part instanceof Part.Ahead || part instanceof Part.Behind;
    }

    static int shortest(Part part) {
        return shortest(part, set -> 1, false);
    }

    static int fewestUnits(Part part) {
        return shortest(part, set -> set.isEmpty() ? 1 : Character.charCount(set.min()), false);
    }

    /** The room that the JDK wants after a start. It counts nothing from a loop over choices onwards. */
    static int roomWanted(Part part) {
        return shortest(part, set -> 1, true);
    }

    private static int shortest(Part part, ToIntFunction<CodePointSet> width, boolean untilLoop) {
        ToIntFunction<Part> ofChild = child -> shortest(child, width, untilLoop);
        long length = 0;
        if (part instanceof Part.Word word) {
            length = word.characters().stream().mapToInt(width).sum();
        } else if (part instanceof Part.One one) {
            length = width.applyAsInt(one.set().members());
        } else if (part instanceof Part.Composed || part == Part.Escape.CLUSTER || part == Part.Escape.LINE_BREAK) {
            length = 1;
        } else if (part instanceof Part.Branch) {
            length = part.children().stream().mapToInt(ofChild).min().orElseThrow();
        } else if (part instanceof Part.Repeat repeat) {
            boolean counted = !(untilLoop && loopsOverChoices(repeat));
            length = counted ? (long) repeat.count().min() * ofChild.applyAsInt(repeat.body()) : 0;
        } else if (!isLookaround(part)) {
            for (Part item : part.children()) {
                length += ofChild.applyAsInt(item);
                if (untilLoop && leadsIntoLoop(item)) {
                    break;
                }
            }
        }
        return (int) Math.min(length, Integer.MAX_VALUE);
    }

    private static boolean leadsIntoLoop(Part part) {
        return loopsOverChoices(part)
                || ((part instanceof Part.Group || part instanceof Part.Sequence)
                        && part.children().stream().anyMatch(Shapes::leadsIntoLoop));
    }

    /** The length of a lookbehind's body, which can be negative if it overflows. */
    static int longest(Part part, Predicate<JdkBug> bugs) {
        return longest(part, set -> 1, bugs);
    }

    static int mostUnits(Part part) {
        return longest(part, set -> set.isEmpty() ? 1 : Character.charCount(set.max()), bug -> false);
    }

    private static int longest(Part part, ToIntFunction<CodePointSet> width, Predicate<JdkBug> bugs) {
        LongUnaryOperator fit =
                length -> bugs.test(JdkBug.LOOKBEHIND_OVERFLOW) ? (int) length : Math.min(length, Integer.MAX_VALUE);
        // Far enough for any subject here, and too little to overflow.
        int open = 1 << 16;
        List<Part> inside = isLookaround(part) ? List.of() : part.children();
        LongStream lengths = inside.stream().mapToLong(child -> longest(child, width, bugs));
        if (part instanceof Part.Word word) {
            return word.characters().stream().mapToInt(width).sum();
        } else if (part instanceof Part.One one) {
            return width.applyAsInt(one.set().members());
        } else if (part == Part.Escape.LINE_BREAK) {
            return 2;
        } else if (part == Part.Escape.CLUSTER) {
            return bugs.test(JdkBug.CLUSTER_IN_LOOKBEHIND) ? 0 : open;
        } else if (part instanceof Part.Composed) {
            return bugs.test(JdkBug.COMPOSED_IN_LOOKBEHIND) ? 0 : open;
        } else if (part instanceof Part.BackReference) {
            return open;
        } else if (part instanceof Part.Branch) {
            return (int) lengths.reduce(-1, Math::max);
        } else if (part instanceof Part.Repeat repeat) {
            long length = fit.applyAsLong(lengths.sum() * repeat.count().max());
            return (int) (isOptionalGroup(repeat) ? Math.max(0, length) : length);
        }
        return (int) fit.applyAsLong(lengths.sum());
    }

    /** {@code (x)?}, which is a choice between the group and nothing. */
    static boolean isOptionalGroup(Part.Repeat repeat) {
        return repeat.body() instanceof Part.Group
                && repeat.count().isOptional()
                && repeat.count().greed() != Greed.POSSESSIVE;
    }
}
