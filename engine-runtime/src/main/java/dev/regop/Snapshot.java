package dev.regop;

import dev.regop.ir.text.Input;
import java.util.Map;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** A match that no longer depends on its matcher or on a mutable input. */
final class Snapshot implements MatchResult {
    private final Pattern pattern;
    private final int start;
    private final int end;

    /** The start and the end of each group from 0 on; empty if there is no match. */
    private final int[] spans;

    /** At least the part of the input that the groups cover, which begins at {@link #offset}. */
    private final CharSequence text;

    private final int offset;

    Snapshot(Matcher matcher, CharSequence input) {
        pattern = matcher.pattern();
        start = matcher.hasMatch() ? matcher.start() : -1;
        end = matcher.hasMatch() ? matcher.end() : -1;
        spans = new int[matcher.hasMatch() ? 2 * matcher.groupCount() + 2 : 0];
        // A group inside a lookaround can lie outside the match.
        int lowest = start;
        int highest = end;
        for (int group = 0; group < spans.length / 2; group++) {
            spans[2 * group] = matcher.start(group);
            spans[2 * group + 1] = matcher.end(group);
            if (spans[2 * group] >= 0) {
                lowest = Math.min(lowest, spans[2 * group]);
                highest = Math.max(highest, spans[2 * group + 1]);
            }
        }
        boolean lasts = Input.of(input).isValue();
        text = !matcher.hasMatch() ? "" : lasts ? input : Input.of(input).snapshot(input, lowest, highest);
        offset = lasts ? 0 : lowest;
    }

    public boolean hasMatch() {
        return start >= 0;
    }

    @Override
    public int start() {
        Matcher.requireMatch(hasMatch());
        return start;
    }

    @Override
    public int start(int group) {
        return spans[spanIndex(group)];
    }

    public int start(String name) {
        return start(pattern.groupNumber(name, this));
    }

    @Override
    public int end() {
        Matcher.requireMatch(hasMatch());
        return end;
    }

    @Override
    public int end(int group) {
        return spans[spanIndex(group) + 1];
    }

    public int end(String name) {
        return end(pattern.groupNumber(name, this));
    }

    @Override
    public @Nullable String group() {
        return group(0);
    }

    @Override
    public @Nullable String group(int group) {
        int groupStart = start(group);
        return groupStart < 0 ? null : Input.of(text).slice(text, groupStart - offset, end(group) - offset);
    }

    public @Nullable String group(String name) {
        return group(pattern.groupNumber(name, this));
    }

    @Override
    public int groupCount() {
        return pattern.groupCount();
    }

    public Map<String, Integer> namedGroups() {
        return pattern.namedGroups();
    }

    private int spanIndex(int group) {
        Matcher.requireMatch(hasMatch());
        Matcher.requireGroup(group, groupCount());
        return 2 * group;
    }
}
