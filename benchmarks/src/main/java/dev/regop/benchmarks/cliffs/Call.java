package dev.regop.benchmarks.cliffs;

import java.util.List;

/** A way of using the API. Each gives a number that both engines must agree on. */
enum Call {
    FIND,
    MATCHES,
    LOOKING_AT,
    COUNT,
    GROUPS,
    HIT_END,
    REGIONS,
    REPLACE_ALL,
    REPLACE_FIRST,
    APPEND,
    SPLIT,
    FIND_IN_EACH_LINE,
    MATCH_EACH_LINE;

    private static final int REGION = 80;

    boolean takesLines() {
        return this == FIND_IN_EACH_LINE || this == MATCH_EACH_LINE;
    }

    long on(Api api, List<CharSequence> inputs) {
        long sum = 0;
        for (int i = 0; i < inputs.size(); i++) {
            sum += on(api, inputs.get(i));
        }
        return sum;
    }

    private long on(Api api, CharSequence text) {
        if (this == SPLIT) {
            return api.split(text).length;
        }
        api.newMatcher(text);
        return switch (this) {
            case FIND, FIND_IN_EACH_LINE -> api.find() ? 1 : 0;
            case MATCHES, MATCH_EACH_LINE -> api.matches() ? 1 : 0;
            case LOOKING_AT -> api.lookingAt() ? 1 : 0;
            case REPLACE_ALL -> api.replaceAll("#").length();
            case REPLACE_FIRST -> api.replaceFirst("<$0>").length();
            case REGIONS -> inRegions(api, text.length());
            case COUNT, GROUPS, HIT_END, APPEND, SPLIT -> eachMatch(api);
        };
    }

    private static long inRegions(Api api, int length) {
        long found = 0;
        for (int from = 0; from < length; from += REGION) {
            api.region(from, Math.min(length, from + REGION));
            found += api.find() ? 1 : 0;
        }
        return found;
    }

    private long eachMatch(Api api) {
        StringBuilder out = new StringBuilder();
        long sum = 0;
        while (api.find()) {
            sum += this == GROUPS ? api.result().group().length() : this == HIT_END && api.hitEnd() ? 2 : 1;
            for (int group = this == GROUPS ? api.result().groupCount() : 0; group > 0; group--) {
                api.result().group(group); // Not summed, since the JDK has bugs here.
            }
            if (this == APPEND) {
                api.appendReplacement(out, "[$0]");
            }
        }
        return sum + out.length();
    }
}
