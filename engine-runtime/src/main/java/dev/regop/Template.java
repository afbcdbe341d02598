package dev.regop;

import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A parsed replacement such as {@code <$1:${name}>}: literal text, and the places in it where groups go.
 *
 * @param literal the replacement without its references and escapes
 * @param references for each, its index in the literal and then its group, or the complement of its index in the shared
 *     names
 * @param sharedNames names that several groups have, so that only a match tells which is meant
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Template(String source, String literal, int[] references, List<String> sharedNames) {
    private static final int[] NO_REFERENCES = {};

    static Template parse(String source, Pattern pattern) {
        return isPlain(source)
                ? new Template(source, source, NO_REFERENCES, List.of())
                : new Parser(source, pattern).parse();
    }

    static String quote(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    private static boolean isPlain(String source) {
        return source.indexOf('$') < 0 && source.indexOf('\\') < 0;
    }

    /** This template with its literal text in the units of an encoding. */
    Template in(Encoding encoding) {
        if (encoding.encode(literal).equals(literal)) {
            return this;
        }
        StringBuilder units = new StringBuilder();
        int[] moved = references.clone();
        int copied = 0;
        for (int i = 0; i < references.length; i += 2) {
            moved[i] = units.append(encoding.encode(literal.substring(copied, references[i])))
                    .length();
            copied = references[i];
        }
        return new Template(source, units + encoding.encode(literal.substring(copied)), moved, sharedNames);
    }

    /** Appends the replacement for the current match of a matcher over {@code text}. An unset group adds nothing. */
    void appendTo(TextBuffer out, Matcher match, CharSequence text) {
        int copied = 0;
        for (int i = 0; i < references.length; i += 2) {
            out.append(literal, copied, references[i]);
            copied = references[i];
            int group = groupAt(i, match);
            if (match.start(group) >= 0) {
                out.append(text, match.start(group), match.end(group));
            }
        }
        out.append(literal, copied, literal.length());
    }

    /** Appends the text from {@code from} up to the match, and then the replacement. The template is as parsed. */
    void appendAfter(int from, StringBuilder out, Matcher match, CharSequence text) {
        Input input = Input.of(text);
        if (!input.isValue()) {
            // Bytes are decoded with their neighbours, and a live text may be the builder itself, or throw.
            String expanded = in(input.encoding()).expand(match, text);
            input.append(text, from, match.start(), out).append(expanded);
            return;
        }
        input.append(text, from, match.start(), out);
        int copied = 0;
        for (int i = 0; i < references.length; i += 2) {
            input.append(literal, copied, references[i], out);
            copied = references[i];
            int group = groupAt(i, match);
            if (match.start(group) >= 0) {
                input.append(text, match.start(group), match.end(group), out);
            }
        }
        input.append(literal, copied, literal.length(), out);
    }

    boolean hasReferences() {
        return references.length > 0;
    }

    private int groupAt(int reference, Matcher match) {
        int group = references[reference + 1];
        return group >= 0 ? group : match.pattern().groupNumber(sharedNames.get(~group), match);
    }

    String expand(Matcher match, CharSequence text) {
        if (references.length == 0) {
            return Encoding.of(text).decode(literal);
        }
        TextBuffer out = new TextBuffer(literal.length() + match.end() - match.start(), Encoding.of(text));
        appendTo(out, match, text);
        return out.finish();
    }

    private static final class Parser {
        private static final int END = -1;

        private final String source;
        private final Pattern pattern;
        private int position;
        private List<String> sharedNames = List.of();

        Parser(String source, Pattern pattern) {
            this.source = source;
            this.pattern = pattern;
        }

        Template parse() {
            StringBuilder literal = new StringBuilder(source.length());
            int[] references = NO_REFERENCES;
            int size = 0;
            while (peek() != END) {
                char c = source.charAt(position++);
                if (c == '$') {
                    if (size == references.length) {
                        references = Arrays.copyOf(references, 2 * size + 2);
                    }
                    references[size++] = literal.length();
                    references[size++] = peek() == '{' ? namedGroup() : numberedGroup();
                } else {
                    literal.append(c == '\\' ? escaped() : c);
                }
            }
            return new Template(
                    source,
                    literal.toString(),
                    size == references.length ? references : Arrays.copyOf(references, size),
                    sharedNames);
        }

        private char escaped() {
            if (peek() == END) {
                throw malformed("a backslash must be followed by the character that it escapes");
            }
            return source.charAt(position++);
        }

        /** Takes digits for as long as they name a group: with one group, {@code $11} is {@code $1} and a 1. */
        private int numberedGroup() {
            if (!isDigit(peek())) {
                throw malformed("$ must be followed by a group number or {name}; write \\$ for a dollar sign");
            }
            int group = source.charAt(position++) - '0';
            Matcher.requireGroup(group, pattern.groupCount());
            while (isDigit(peek()) && 10 * group + peek() - '0' <= pattern.groupCount()) {
                group = 10 * group + source.charAt(position++) - '0';
            }
            return group;
        }

        private int namedGroup() {
            int close = source.indexOf('}', position);
            if (close < 0) {
                throw malformed("${ is not closed by }");
            }
            String name = source.substring(position + 1, close);
            position = close + 1;
            if (!pattern.isSharedName(name)) {
                return pattern.groupNumber(name);
            }
            sharedNames = sharedNames.isEmpty() ? new ArrayList<>() : sharedNames;
            sharedNames.add(name);
            return ~(sharedNames.size() - 1);
        }

        private int peek() {
            return position < source.length() ? source.charAt(position) : END;
        }

        private static boolean isDigit(int c) {
            return c >= '0' && c <= '9';
        }

        private IllegalArgumentException malformed(String reason) {
            return new IllegalArgumentException("Bad replacement at index " + (position - 1) + ": " + reason);
        }
    }
}
