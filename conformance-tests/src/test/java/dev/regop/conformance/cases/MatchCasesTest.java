package dev.regop.conformance.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.regop.Internals;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.conformance.bytes.Encoded;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Nodes;
import dev.regop.ir.Mode;
import dev.regop.ir.text.Utf8Text;
import dev.regop.ir.tree.Node;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Every case of the files that give a pattern, a subject and the first match, in both tiers. */
class MatchCasesTest {
    @TestFactory
    Stream<DynamicNode> java() {
        return cases("java.tsv");
    }

    @TestFactory
    Stream<DynamicNode> manuals() {
        return cases("manuals.tsv");
    }

    @TestFactory
    Stream<DynamicNode> posix() {
        return cases("posix.tsv");
    }

    @TestFactory
    Stream<DynamicNode> gnu() {
        return cases("gnu.tsv");
    }

    @TestFactory
    Stream<DynamicNode> perl() {
        return cases("perl.tsv");
    }

    @TestFactory
    Stream<DynamicNode> perlTopicByTopic() {
        return inBothTiers(MatchCase.of(CaseFile.rows(Path.of("src/test/resources/perl-syntax.tsv"), true)));
    }

    private static Stream<DynamicNode> cases(String file) {
        return inBothTiers(MatchCase.read(file));
    }

    private static Stream<DynamicNode> inBothTiers(List<MatchCase> cases) {
        return Stream.of(Tier.INTERPRETED, Tier.COMPILED)
                .map(tier -> dynamicContainer(
                        tier.name(), cases.stream().map(row -> dynamicTest(row.id(), () -> check(row, tier)))));
    }

    private static void check(MatchCase row, Tier tier) {
        Pattern.Builder builder = row.regex().builder(tier);
        if (row.expected().equals("ERROR")) {
            assertThrows(PatternSyntaxException.class, builder::compile, row::toString);
            return;
        }
        Pattern pattern = builder.compile();
        Matcher matcher = pattern.matcher(row.subject());
        assertEquals(row.expected(), matcher.find() ? listedGroups(matcher, row) : "NOMATCH", row::toString);
        Node root = row.regex().parse().root();
        boolean staysInterpreted = Nodes.has(root, Node.Call.class) || Nodes.has(root, Node.Verb.class);
        if (staysInterpreted) {
            String explanation = pattern.explain();
            assertTrue(
                    explanation.contains("no code because it has recursion")
                            || explanation.contains("no code because it has a verb"),
                    explanation);
        }
        assertEquals(
                tier == Tier.COMPILED && !staysInterpreted,
                Internals.engine(pattern).usesGeneratedCode(Mode.FIND, row.subject()),
                () -> "generated code in use for " + row);
        checkOnBytes(row, pattern, matcher, tier == Tier.COMPILED && !staysInterpreted);
    }

    /** A subject with an unpaired surrogate has no UTF-8 form. */
    private static void checkOnBytes(MatchCase row, Pattern pattern, Matcher onString, boolean generated) {
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(row.subject())) {
            return;
        }
        Encoded encoded = Encoded.of(row.subject());
        for (Encoded.Store store : Encoded.Store.values()) {
            Matcher onBytes = encoded.matcher(pattern, store);
            assertEquals(
                    onString.hasMatch() ? encoded.inBytes(Groups.of(onString)) : null,
                    onBytes.find() ? Groups.of(onBytes) : null,
                    () -> store + " " + row);
        }
        assertEquals(generated, Internals.engine(pattern).usesGeneratedCode(Mode.FIND, Utf8Text.of(new byte[0], 0, 0)));
    }

    /** Java's and Perl's cases list every group. The other files compare only as many as a case lists. */
    private static String listedGroups(Matcher matcher, MatchCase row) {
        String all = Groups.of(matcher).toString();
        boolean listsTheFirst =
                !List.of(Syntax.JAVA, Syntax.PERL).contains(row.regex().syntax()) && all.startsWith(row.expected());
        return listsTheFirst ? row.expected() : all;
    }
}
