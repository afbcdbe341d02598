package dev.regop.conformance.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.conformance.model.Regex;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties and POSIX classes have perl's members, among all code points that both versions of Unicode have. */
class PropertiesTest {
    private CodePointSet comparable;

    private final Perl perl = Perl.get();
    private final List<String> differences = new ArrayList<>();

    @BeforeEach
    void findWhatBothKnow() {
        Perl.assumeUsable();
        comparable = Perl.get().comparable();
    }

    @AfterEach
    void nothingDiffered() {
        assertEquals("", String.join("\n", differences));
    }

    @ParameterizedTest
    @CsvSource({
        "gc, gc=",
        "gc, ''",
        "sc, Script=",
        "sc, scx:",
        "sc, Is",
        "blk, Block=",
        "blk, In_",
        "blk, ''",
        "nv, nv="
    })
    void everyValueByEveryName(String property, String prefix) {
        List<String> values = perl.valuesOf(property);
        assertTrue(values.size() > 70);
        for (String value : values) {
            // A script or block that is newer than the JDK has nothing to compare.
            if (perl.property(property + "=" + value).intersects(comparable) && !value.equals("NaN")) {
                compare("\\p{" + prefix + value + "}", perl.property(prefix + value));
            }
        }
    }

    @Test
    void binaryPropertiesByEveryName() {
        words("""
                AHex Alpha Bidi_C Bidi_M Cased CI Dash Dep DI Dia EBase EComp EMod Emoji EPres Ext ExtPict Gr_Base Gr_Ext
                Hex Hyphen IDC Ideo IDS IDSB IDST Join_C LOE Lower Math NChar Pat_Syn Pat_WS PCM QMark Radical RI SD
                STerm Term UIdeo Upper VS WSpace XIDC XIDS
                """)
                .flatMap(property -> Stream.concat(Stream.of(property + "=No"), perl.namesOf(property).stream()))
                .forEach(name -> compare("\\p{" + name + "}", perl.property(name)));
    }

    @Test
    void perlsOwnNames() {
        Stream.concat(
                        posixNames()
                                .filter(name -> !name.equals("ascii"))
                                .flatMap(name -> Stream.of("Posix" + name, "XPosix" + name)),
                        Stream.concat(posixNames(), words("""
                                Any All Unicode Assigned Unassigned HorizSpace VertSpace PerlSpace PerlWord SpacePerl
                                XPerlSpace Title Titlecase L& L_ IsL_ gc=L& gc=L_ Category=Lu Is_gc=Lu nv=+01/02 nv=1_000
                                """)))
                .forEach(name -> compare("\\p{" + name + "}", perl.property(name)));
    }

    @Test
    void posixClassesAndIgnoredCase() {
        Stream.concat(posixNames().map(name -> "[[:" + name + ":]]"), words("""
                                (?a)[[:punct:]] (?a)[[:space:]] (?i)[[:upper:]] (?ai)[[:lower:]] (?i)\\p{Lu} (?i)\\p{gc=Ll}
                                (?i)\\p{Lt} (?i)\\p{Title} (?i)\\p{Upper=N} (?i)\\p{PosixLower} (?i)\\p{XPosixUpper}
                                (?i)\\p{ASCII} (?i)\\p{AHex}
                                """))
                .forEach(pattern -> compare(pattern, perl.members(pattern)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Is",
                "In",
                "Gree",
                "sc=IsGreek",
                "gc=Greek",
                "Lu=Y",
                "Alpha=maybe",
                "InL",
                "IsIsL",
                "nv=1/0",
                "nv=one",
                "Word=Y",
                "PosixASCII"
            })
    void aNearMissIsRefusedByBoth(String name) {
        Regex regex = Regex.perl("\\p{" + name + "}");
        // Perl waits until the search for a subroutine to define a name that starts with Is or In.
        assertTrue(perl.answer(regex, "a").kind() != Answer.Kind.SEARCHED);
        assertFalse(regex.parses());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LATIN SMALL LETTER SHARP S",
                "GRINNING FACE",
                "LF",
                "LINE FEED",
                "LINE FEED (LF)",
                "NBSP",
                "BELL",
                "ALERT",
                "VS17",
                "LATIN CAPITAL LETTER GHA",
                "CJK UNIFIED IDEOGRAPH-4E00",
                "CJK COMPATIBILITY IDEOGRAPH-F900",
                "greek:alpha",
                "greek:Sigma",
                "hebrew:alef",
                "latin small letter a",
                "CJK UNIFIED IDEOGRAPHS 4E00",
                "CJK UNIFIED IDEOGRAPH-41",
                "greek:alef"
            })
    void charactersHavePerlsNames(String name) {
        Regex regex = Regex.perl("\\N{" + name + "}");
        String subject =
                "aA\n\u0007\u00A0\u00DF\u01A2\u03B1\u0391\u03C3\u03A3\u05D0\u4E00\uF900\uD83D\uDE00\uD83D\uDD14\uDB40\uDD00";
        Comparison.assertSameAnswer(regex, subject);
    }

    private void compare(String pattern, CodePointSet expected) {
        Regex regex = Regex.perl(pattern);
        if (!regex.parses()) {
            differences.add(pattern + " is refused");
            return;
        }
        CodePointSet found = ((Node.AnyOf) last(regex.parse().root())).set();
        CodePointSet wrong = found.minus(expected).union(expected.minus(found)).intersection(comparable);
        if (!wrong.isEmpty()) {
            differences.add(pattern + " differs in " + wrong);
        }
    }

    private static Node last(Node node) {
        List<Node> children = node.children();
        return children.isEmpty() ? node : last(children.get(children.size() - 1));
    }

    private static Stream<String> posixNames() {
        return words("alpha alnum ascii blank cntrl digit graph lower print punct space upper word xdigit");
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.strip().split("\\s+"));
    }
}
