package dev.regop;

import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.runtime.Engine;
import dev.regop.search.scratch.Workspace;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** Builds a matcher's input with its matches replaced. */
final class Replacer {
    private Replacer() {}

    /** Puts in what {@code function} returns if there is one, or else the replacement. As on the JDK, a null one is only noticed if something matches. */
    static String inString(
            Matcher matcher,
            @Nullable String replacement,
            @Nullable Function<MatchResult, String> function,
            boolean all) {
        if (!all && Input.of(matcher.text()).isValue()) {
            return replaceOnce(matcher, replacement, function);
        }
        TextBuffer result = replace(matcher, replacement, function, all);
        return result == null ? matcher.text().toString() : result.finish();
    }

    /** Two long parts are copied faster as they are stored than as chars. */
    private static String replaceOnce(
            Matcher matcher, @Nullable String replacement, @Nullable Function<MatchResult, String> function) {
        String text = matcher.reset().text().toString();
        if (!matcher.find()) {
            return text;
        }
        String expanded = templateFor(matcher, replacement, function).expand(matcher, text);
        matcher.markAppended();
        return String.join("", text.substring(0, matcher.start()), expanded, text.substring(matcher.end()));
    }

    static byte[] inUtf8(Matcher matcher, String replacement, boolean all) {
        TextBuffer result = replace(matcher, Objects.requireNonNull(replacement, "replacement"), null, all);
        return result != null ? result.finishAsUtf8() : Input.of(matcher.text()).toUtf8(matcher.text());
    }

    /** Null if nothing matches. */
    private static @Nullable TextBuffer replace(
            Matcher matcher,
            @Nullable String replacement,
            @Nullable Function<MatchResult, String> function,
            boolean all) {
        CharSequence text = matcher.reset().text();
        Engine engine = matcher.pattern().engine();
        Workspace shared = engine.beginOperation();
        try {
            if (!matcher.findNext(shared)) {
                matcher.settleEnd();
                return null;
            }
            Template template = templateFor(matcher, replacement, function);
            TextBuffer out = TextBuffer.forEditOf(text);
            int copied = 0;
            while (true) {
                out.keep(text, copied, matcher.start());
                template.appendTo(out, matcher, text);
                copied = matcher.markAppended().end();
                if (!all || !matcher.findNext(shared)) {
                    out.keep(text, copied, text.length());
                    matcher.settleEnd();
                    return out;
                }
                if (function != null) {
                    template = templateFor(matcher, replacement, function);
                }
            }
        } finally {
            engine.endOperation(shared);
        }
    }

    private static Template templateFor(
            Matcher matcher, @Nullable String replacement, @Nullable Function<MatchResult, String> function) {
        int movesBefore = matcher.moves();
        String source = function == null ? replacement : function.apply(matcher);
        matcher.requireUnmovedSince(movesBefore);
        return matcher.pattern()
                .template(Objects.requireNonNull(source, "replacement"))
                .in(Encoding.of(matcher.text()));
    }
}
