package dev.regop.conformance.jdk.bugs;

import dev.regop.ir.text.CodePointSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * What a class or a lone character takes. Where the JDK has a bug in reading one, it is asked about a respelling that
 * avoids the bug. Only if it then agrees with regop does its answer for the original spelling count.
 */
final class CharacterSet {
    private static final int CAPITAL_SHARP_S = 0x1E9E;
    private static final Pattern SHARP_S = Pattern.compile(
            "(\u00DF|\\\\(x|u00)[dD][fF]|\\\\x\\{0*[dD][fF]}|\\\\0337|\\\\N\\{LATIN SMALL LETTER SHARP S})(?!-[^\\[\\]])");
    private static final Pattern TOKEN = Pattern.compile("(?s)\\[\\^?]?|\\\\c?.|&&|.");

    private final CodePointSet set;
    private final Atom atom;
    private final Map<String, Pattern> compiled = new HashMap<>();
    private @Nullable Boolean readsPairs;

    CharacterSet(CodePointSet set, Atom atom) {
        this.set = set;
        this.atom = atom;
    }

    boolean contains(int codePoint, Predicate<JdkBug> bugs) {
        String safe = atom.text();
        if (codePoint == CAPITAL_SHARP_S && bugs.test(JdkBug.ONE_SIDED_FOLDING)) {
            safe = withCapitalSharpS(safe);
        }
        if (safe.contains("&&") && bugs.test(JdkBug.AMPERSAND_IN_INTERSECTION)) {
            safe = withPlainAmpersands(safe);
        }
        boolean right = set.contains(codePoint);
        if (safe.equals(atom.text())) {
            return right;
        }
        boolean proven = jdkGives(right, safe, codePoint) || smallLetterStandsIn(right, codePoint, bugs);
        return proven ? jdkTakes(atom.text(), codePoint) : right;
    }

    /** No member from beyond Latin-1 can be added before a blank operand, so there the subject is respelled. */
    private boolean smallLetterStandsIn(boolean right, int codePoint, Predicate<JdkBug> bugs) {
        return codePoint == CAPITAL_SHARP_S
                && atom.text().contains("&&")
                && bugs.test(JdkBug.ONE_SIDED_FOLDING)
                && !withCapitalSharpS(atom.text()).equals(atom.text())
                && jdkGives(right, atom.text(), '\u00DF');
    }

    private boolean jdkGives(boolean right, String respelled, int codePoint) {
        try {
            return jdkTakes(respelled, codePoint) == right;
        } catch (PatternSyntaxException | NullPointerException notEquivalent) {
            return false;
        }
    }

    CodePointSet members() {
        return set;
    }

    boolean isLiteral() {
        return !atom.text().matches("(?s)(\\[|\\\\[pP]).*");
    }

    boolean makesJdkHeedPairs() {
        return atom.makesJdkHeedPairs();
    }

    boolean makesJdkReadPairs() {
        if (readsPairs == null) {
            readsPairs = atom.makesJdkReadPairs();
        }
        return readsPairs;
    }

    private boolean jdkTakes(String text, int codePoint) {
        return compiled.computeIfAbsent(text, key -> atom.respelled(key).compile())
                .matcher(Character.toString(codePoint))
                .matches();
    }

    /** Writes the capital beside each small sharp s, if the flags make the JDK fold the two elsewhere. */
    private String withCapitalSharpS(String text) {
        if (!jdkTakes("\\x{1E9E}", '\u00DF')) {
            return text;
        }
        String both = SHARP_S.matcher(text).replaceAll("$0\\\\x{1E9E}");
        return both.equals(text) || text.startsWith("[") ? both : "[" + both + "]";
    }

    /** Escapes each lone ampersand, and closes off what comes before a blank operand: {@code [[a&&]\&b]}. */
    private String withPlainAmpersands(String text) {
        boolean spacingIgnored = jdkTakes("a ", 'a');
        List<String> tokens = TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(token -> !(spacingIgnored && token.matches("\\s")))
                .toList();
        StringBuilder out = new StringBuilder();
        Deque<Integer> operandStarts = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            out.append(token.equals("&") || token.equals("^") ? "\\" + token : token);
            if (token.startsWith("[")) {
                operandStarts.push(out.length() - (token.endsWith("]") ? 1 : 0));
            } else if (token.equals("]")) {
                operandStarts.poll();
            } else if (token.equals("&&") && !operandStarts.isEmpty() && i + 1 < tokens.size()) {
                if (tokens.get(i + 1).equals("&")) {
                    out.insert(operandStarts.element(), "[").append(']');
                } else if (!afterBrackets(tokens, i + 1).matches("&&|]")) {
                    operandStarts.pop();
                    operandStarts.push(out.length());
                }
            }
        }
        return out.toString();
    }

    /** The first token from an index on that is not part of a nested class. */
    private static String afterBrackets(List<String> tokens, int from) {
        int depth = 0;
        for (String token : tokens.subList(from, tokens.size())) {
            if (depth == 0 && !token.startsWith("[")) {
                return token;
            }
            depth += token.startsWith("[") ? 1 : token.equals("]") ? -1 : 0;
        }
        return "]";
    }
}
