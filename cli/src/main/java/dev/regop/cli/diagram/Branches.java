package dev.regop.cli.diagram;

import dev.regop.cli.diagram.Part.Role;
import java.util.ArrayList;
import java.util.List;

/** The parts read so far in one group, or in the whole pattern. */
final class Branches {
    private final List<Part> finished = new ArrayList<>();
    private final List<Part> current = new ArrayList<>();
    private boolean setsFlags;

    void add(Part part) {
        current.add(part);
    }

    /** Adds a directive such as {@code (?i)}. */
    void addFlags(String text) {
        add(new Part.Atom(Role.CONTROL, text, "flags"));
        setsFlags = true;
    }

    boolean setsFlags() {
        return setsFlags;
    }

    Part removeLast() {
        return current.remove(current.size() - 1);
    }

    void endBranch() {
        List<Part> items = withTextJoined(current);
        finished.add(items.size() == 1 ? items.get(0) : new Part.Sequence(items));
        current.clear();
    }

    /** Ends the last branch, and returns them all. */
    List<Part> finish() {
        endBranch();
        return finished;
    }

    /** The same, as one part. */
    Part finishAsOne() {
        List<Part> all = finish();
        return all.size() == 1 ? all.get(0) : new Part.Choice(all);
    }

    /** A sequence among the parts is what is left of a plain group, and its items join the others. */
    private static List<Part> withTextJoined(List<Part> parts) {
        List<Part> joined = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        for (Part part : parts) {
            for (Part item : part instanceof Part.Sequence inner ? inner.items() : List.of(part)) {
                if (item instanceof Part.Text text) {
                    run.append(text.characters());
                } else {
                    endRun(run, joined);
                    joined.add(item);
                }
            }
        }
        endRun(run, joined);
        return joined;
    }

    private static void endRun(StringBuilder run, List<Part> parts) {
        if (!run.isEmpty()) {
            parts.add(new Part.Text(run.toString()));
            run.setLength(0);
        }
    }
}
