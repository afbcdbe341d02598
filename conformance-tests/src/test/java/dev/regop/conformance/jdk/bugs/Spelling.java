package dev.regop.conformance.jdk.bugs;

import dev.regop.conformance.model.Regex;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A valid pattern as it is spelled, and what follows from that for a whole search. */
public final class Spelling {
    private static final int SHORTEST_SCANNED_WORD = 4;

    final Part root;
    final int groupCount;
    final int roomWanted;

    /** Whether the JDK's searches step over whole pairs. */
    final boolean heedsPairs;

    /** The loops that do not try an iteration again where one has failed. Only leaks and budgets can tell. */
    final Set<Part> rememberingLoops = Collections.newSetFromMap(new IdentityHashMap<>());

    public Spelling(Regex regex) {
        root = PartReader.read(regex);
        groupCount = regex.parse().groupCount();
        roomWanted = Shapes.roomWanted(root);
        heedsPairs = PartReader.hasSurrogate(regex.text()) || root.all().anyMatch(Spelling::makesJdkHeedPairs);
        if (root.all()
                .noneMatch(part -> part instanceof Part.BackReference || part == Part.Escape.REFERENCE_TO_NO_GROUP)) {
            addOutermostLoops(root);
        }
    }

    private static boolean makesJdkHeedPairs(Part part) {
        return (part instanceof Part.One one && one.set().makesJdkHeedPairs())
                || (part instanceof Part.Composed composed && composed.set().makesJdkHeedPairs())
                || (part instanceof Part.Word word && word.spelled().makesJdkHeedPairs());
    }

    private void addOutermostLoops(Part part) {
        if (part instanceof Part.Repeat repeat && repeat.body() instanceof Part.Group) {
            if (repeat.count().greed() == Node.Greed.GREEDY && repeat.count().max() == Node.UNBOUNDED) {
                rememberingLoops.add(repeat);
            }
        } else if (!(part instanceof Part.Behind)) {
            part.children().forEach(this::addOutermostLoops);
        }
    }

    /** Whether regop compares the character as text, and so notices when the input ends in half of it. */
    boolean isUnrepeatedLiteral(CharacterSet set) {
        Part one = new Part.One(set);
        return set.isLiteral()
                && root.all()
                        .noneMatch(part -> part instanceof Part.Repeat repeat
                                && bare(repeat.body()).equals(one));
    }

    /** Whether the first thing in the pattern is {@code ^} or {@code \A}, perhaps in a group that does not capture. */
    boolean startsWithAnchor(boolean evenInGroup) {
        Part first = evenInGroup ? bare(first(bare(root))) : first(root);
        return first.equals(new Part.Assertion(Anchor.TEXT_START));
    }

    /** The word that the JDK scans for, if the pattern starts with one that is long enough and heeds case. */
    Part.@Nullable Word scannedWord() {
        return first(root) instanceof Part.Word word
                        && word.characters().size() >= SHORTEST_SCANNED_WORD
                        && word.characters().stream().allMatch(CodePointSet::isSingle)
                        && !word.spelled().respelled("a").compile().matcher("A").matches()
                ? word
                : null;
    }

    private static Part first(Part part) {
        return part instanceof Part.Sequence && !part.children().isEmpty()
                ? part.children().get(0)
                : part;
    }

    private static Part bare(Part part) {
        boolean onlyWraps = part instanceof Part.Group group
                ? group.number() == 0
                : part instanceof Part.Sequence && part.children().size() == 1;
        return onlyWraps ? bare(part.children().get(0)) : part;
    }
}
