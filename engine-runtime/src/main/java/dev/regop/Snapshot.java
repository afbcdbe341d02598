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

    private Snapshot(Pattern pattern, int start, int end, int[] spans, CharSequence text, int offset) {
        this.pattern = pattern;
        this.start = start;
        this.end = end;
        this.spans = spans;
        this.text = text;
        this.offset = offset;
    }

    static Snapshot of(Matcher matcher, CharSequence input) {
        if (!matcher.hasMatch()) {
            return new Snapshot(matcher.pattern(), -1, -1, new int[0], "", 0);
        }
        int[] spans = new int[2 * matcher.groupCount() + 2];
        // A group inside a lookaround can lie outside the match.
        int lowest = matcher.start();
        int highest = matcher.end();
        for (int group = 0; group <= matcher.groupCount(); group++) {
            spans[2 * group] = matcher.start(group);
            spans[2 * group + 1] = matcher.end(group);
            if (spans[2 * group] >= 0) {
                lowest = Math.min(lowest, spans[2 * group]);
                highest = Math.max(highest, spans[2 * group + 1]);
            }
        }
        if (Input.of(input).isValue()) {
            return new Snapshot(matcher.pattern(), matcher.start(), matcher.end(), spans, input, 0);
        }
        CharSequence covered = Input.of(input).snapshot(input, lowest, highest);
        return new Snapshot(matcher.pattern(), matcher.start(), matcher.end(), spans, covered, lowest);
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
