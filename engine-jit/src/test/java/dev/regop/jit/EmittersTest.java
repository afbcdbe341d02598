package dev.regop.jit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.rewrite.GroupResets;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.NodeKind;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Bounds;
import dev.regop.search.Declined;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Each construct gives the right spans and groups, for every kind of input, on whole texts and in regions. */
class EmittersTest {
    /** The JDK says what is right. */
    static final List<JavaCase> JAVA = List.of(
            // TextEmitter and SetTests
            new JavaCase("abc", "xabcx", "ab", "éabc"),
            new JavaCase("a literal too long to be unrolled", "é a literal too long to be unrolled", "a literal too"),
            new JavaCase("é€😀", "aé€😀b", "é€😁"),
            new JavaCase("\\d{2}-[a-fx-z][^q]", "1-ab 12-yq 34-z€", "12-g1"),
            new JavaCase("(?i)k[aeiou]", "xKE", "kb"),
            new JavaCase("\\p{Lu}[😀-😎]", "a😀Ж😏Ж😎", "É😀", "É"),
            new JavaCase(
                    "(?:one|once|only|on|two|three|four|five|six|seven|eight|nine|ten|zwölf)(c?e)",
                    "a once",
                    "zwölfe",
                    "only"),
            // RunEmitter
            new JavaCase("(a*)(ab)", "caaab", "aaa"),
            new JavaCase("(.+?)(\\d+)", "é😀12", "abc"),
            new JavaCase("(\\d{1,3})(\\d{2,5})x", "1234567890x", "123x", "12x"),
            new JavaCase("[a-c]++c|(b)", "abc", "x"),
            new JavaCase("(.*)(.)€", "a😀é😀€", "€"),
            // BranchEmitter
            new JavaCase("(a|ab|abc)(d|cd)$", "abcd", "abd", "abcdx"),
            new JavaCase("(a)x|(b)x|(c)x|(d)x|(é)x|\\d", "ay dx", "éx", "cy7", "ay"),
            new JavaCase("(a)?(b)??c", "abc", "ac", "bc", "ab"),
            // LoopEmitter
            new JavaCase("(ab|a)*bc", "ababc", "bc", "abab"),
            new JavaCase("(a|bc){2,3}?d", "abcabcd", "ad"),
            new JavaCase("((a|b)+,){2}", "ab,ba,a,", "ab,"),
            new JavaCase("(?:ab)*+a", "ababa", "abab"),
            new JavaCase("(?:a*)*b", "aab", "aa"),
            // GroupEmitter
            new JavaCase("(\\w+) \\1", "ab cd cd", "ab ba"),
            new JavaCase("(?iu)(é.)\\1", "éaÉA", "éaÉb"),
            new JavaCase("(?:\\2b|(a)(c))+", "accb", "cb"),
            // ScopeEmitter
            new JavaCase("(?>a+|b)(ab|c)", "aaab", "aac"),
            new JavaCase("(?=(\\w+))\\w(?!b)", "ab", "é"),
            new JavaCase("(?<=a|bé)c(?<!ac)", "acbéc", "c"),
            new JavaCase("(?<=x)a(?=y)", "a", "xay"),
            new JavaCase("a\\Rb", "a\r\nb", "a\u2028b", "a\n\nb"),
            new JavaCase("e\\X", "ee\u0301!", "!"),
            // AssertionEmitter
            new JavaCase("^a|b$", "a", "cb\n", "cab c"),
            new JavaCase("(?m)^b$", "a\r\nb\r\nc", "b", "ab"),
            new JavaCase("\\Ga|c\\z", "ab", "bac", "bac\n"),
            new JavaCase("\\bab\\B", "cabc ab abc", "abc", "ab"),
            new JavaCase("(?U)\\b\\w+\\b", "€ жé1 ", "€"));

    /** For the constructs that Java syntax lacks. The texts are ASCII, so the spans hold for bytes too. */
    static final List<TreeCase> OTHERS = List.of(
            new TreeCase(Jobs.perl("(a)?(?(1)b|c)"), "xab", "1-3 1-2"),
            new TreeCase(Jobs.perl("(a)?(?(1)b|c)"), "xac", "2-3 unset"),
            new TreeCase(Jobs.perl("(?(?=a)ab|\\w)!"), "a!ab!", "2-5"),
            new TreeCase(Jobs.perl("\\b{wb}t"), "can't t", "6-7"),
            // The hidden group starts where \K stood.
            new TreeCase(Jobs.perl("a+\\Kb").withHiddenGroup(), "xaab", "1-4 3-3"),
            new TreeCase(withResets(Jobs.java("((a)|b)+")), "ab", "0-2 1-2 unset"),
            new TreeCase(Jobs.java("[aé]b", Pattern.CANON_EQ), "ebab", "2-4"));

    record JavaCase(String regex, List<String> texts) {
        JavaCase(String regex, String... texts) {
            this(regex, List.of(texts));
        }

        List<Tree> trees() {
            return Jobs.stages(Jobs.java(regex));
        }
    }

    record TreeCase(Tree tree, String text, String spans) {}

    private static Tree withResets(Tree tree) {
        return tree.withRoot(GroupResets.apply(tree.root()));
    }

    @ParameterizedTest
    @FieldSource("JAVA")
    void onWholeTexts(JavaCase example) throws Declined {
        for (Tree tree : example.trees()) {
            for (Input input : Input.values()) {
                Job job = Jobs.job(tree, input, false);
                Searcher code = Jit.compile(job, null);
                for (String text : example.texts) {
                    assertEquals(
                            expected(Pattern.compile(example.regex).matcher(text), text, input),
                            Jobs.find(job, code, Subject.of(Jobs.as(input, text))),
                            input + ": " + text);
                }
            }
        }
    }

    @ParameterizedTest
    @FieldSource("JAVA")
    void inEveryRegion(JavaCase example) throws Declined {
        for (Tree tree : example.trees()) {
            for (Input input : Input.values()) {
                Job job = Jobs.job(tree, input, true);
                Searcher code = Jit.compile(job, null);
                for (String text : example.texts) {
                    for (int from : edges(text)) {
                        for (int to : edges(text)) {
                            if (from <= to) {
                                checkRegion(example.regex, job, code, text, from, to);
                            }
                        }
                    }
                }
            }
        }
    }

    private static void checkRegion(String regex, Job job, Searcher code, String text, int from, int to) {
        Input input = job.input();
        int first = offset(text, from, input);
        for (int bounds = 0; bounds <= (Bounds.TRANSPARENT | Bounds.NOT_ANCHORING); bounds++) {
            Matcher jdk = Pattern.compile(regex)
                    .matcher(text)
                    .region(from, to)
                    .useTransparentBounds((bounds & Bounds.TRANSPARENT) != 0)
                    .useAnchoringBounds((bounds & Bounds.NOT_ANCHORING) == 0);
            Subject subject = new Subject(Jobs.as(input, text), first, offset(text, to, input), bounds, first);
            assertEquals(
                    expected(jdk, text, input),
                    Jobs.find(job, code, subject),
                    input + ": " + text + " from " + from + " to " + to + " with bounds " + bounds);
        }
    }

    @ParameterizedTest
    @FieldSource("OTHERS")
    void beyondJavaSyntax(TreeCase example) throws Declined {
        for (Input input : Input.values()) {
            assertEquals(example.spans, Jobs.find(Jobs.job(example.tree, input, false), example.text), "" + input);
            Job job = Jobs.job(example.tree, input, true);
            Subject region = new Subject(Jobs.as(input, example.text + "b"), 0, example.text.length(), 0, 0);
            assertEquals(example.spans, Jobs.find(job, Jit.compile(job, null), region), "" + input);
        }
    }

    @Test
    void theCasesHaveEveryKindOfNodeThatHasAnEmitter() {
        Set<NodeKind> missing = EnumSet.complementOf(EnumSet.of(NodeKind.CALL, NodeKind.VERB));
        JAVA.forEach(example -> example.trees().forEach(tree -> strikeOut(tree.root(), missing)));
        OTHERS.forEach(example -> strikeOut(example.tree.root(), missing));
        assertTrue(missing.isEmpty(), "No case has " + missing);
    }

    private static void strikeOut(Node node, Set<NodeKind> kinds) {
        kinds.remove(node.kind());
        node.children().forEach(child -> strikeOut(child, kinds));
    }

    private static String expected(Matcher jdk, String text, Input input) {
        if (!jdk.find()) {
            return Jobs.NO_MATCH;
        }
        StringJoiner spans = new StringJoiner(" ");
        for (int group = 0; group <= jdk.groupCount(); group++) {
            spans.add(Jobs.span(offset(text, jdk.start(group), input), offset(text, jdk.end(group), input)));
        }
        return spans.toString();
    }

    /** The indexes that lie inside no surrogate pair. */
    private static int[] edges(String text) {
        int[] edges = new int[text.codePointCount(0, text.length()) + 1];
        for (int i = 1; i < edges.length; i++) {
            edges[i] = text.offsetByCodePoints(edges[i - 1], 1);
        }
        return edges;
    }

    private static int offset(String text, int index, Input input) {
        return index < 0 || input.encoding() == Encoding.UTF_16
                ? index
                : text.substring(0, index).getBytes(UTF_8).length;
    }
}
