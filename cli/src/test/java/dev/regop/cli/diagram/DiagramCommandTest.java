package dev.regop.cli.diagram;

import static dev.regop.cli.Run.regop;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.cli.Run;
import dev.regop.ir.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class DiagramCommandTest {
    /** The track is wrapped to fit the column of a README. */
    private static final int WIDEST_SHEET = 980;

    @Test
    void theManualsPictureIsCurrent() throws IOException {
        String saved = Files.readString(Path.of("../docs/diagram.svg"));
        String pattern = Drawing.parse(saved).texts().get(0);
        String command = "regop diagram '" + pattern + "' > diagram.svg";
        assertTrue(Files.readString(Path.of("../docs/cli.md")).contains(command), "docs/cli.md lacks: " + command);
        assertEquals(Run.success(saved), regop("", "diagram", pattern), "In docs, run: ../" + command);
    }

    @Test
    void needsNoOtherFile() {
        String svg = regop("", "diagram", "(a|\\d)+").out();
        assertEquals("http://www.w3.org/2000/svg", Drawing.parse(svg).root().getNamespaceURI());
        for (String link : List.of("href", "url(", "@import", "<!")) {
            assertFalse(svg.contains(link), link);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"</text><script>a</script>", "</title></svg>", "&amp;&#60;", "]]>", "<!-- \" onload='a'", "é日😀"
            })
    void patternTextStaysText(String text) {
        String pattern = "\\Q" + text + "\\E[\\Q" + text + "\\E]";
        Drawing drawing = Drawing.of("java", pattern);
        assertEquals(List.of("“" + text + "”", "[\\Q" + text + "\\E]"), drawing.labels());
        assertEquals(pattern, drawing.texts().get(0));
        assertEquals(
                "Railroad diagram of " + pattern, drawing.named("title").get(0).getTextContent());
        assertEquals(
                Set.of("title", "style", "rect", "path", "circle", "text"),
                drawing.elements().stream().map(Element::getTagName).collect(toSet()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "000A", "001B", "202E", "D800", "FFFE"})
    void aCharacterThatCannotBeSeenIsShownByNumber(String hex) {
        String character = Character.toString(Integer.parseInt(hex, 16));
        List<String> labels =
                Drawing.of("java", character + "[" + character + "]").labels();
        assertEquals("<U+" + hex + ">", labels.get(0));
        assertEquals("[<U+" + hex + ">]", labels.get(2));
    }

    @ParameterizedTest
    @CsvSource({"-P, Perl syntax", "-G, GNU basic syntax", "-iE, 'GNU extended syntax, ignoring case'"})
    void saysHowThePatternWasRead(String option, String note) {
        assertEquals(
                List.of("a", note, "“a”", "start", "end"),
                Drawing.parse(regop("", "diagram", option, "a").out()).texts());
    }

    @Test
    void aLongListOfWordsIsDrawnWholeInColumns() {
        List<String> words = IntStream.range(0, 20_000).mapToObj(i -> "w" + i).toList();
        Drawing drawing = Drawing.of("java", String.join("|", words));
        assertEquals(words.stream().map(word -> "“" + word + "”").toList(), drawing.labels());
        assertTrue(drawing.width() <= WIDEST_SHEET, "width " + drawing.width());
        assertTrue(drawing.styled("box").stream()
                        .map(box -> box.getAttribute("x"))
                        .distinct()
                        .count()
                > 4);
    }

    @Test
    void aLongSequenceIsWrapped() {
        Drawing drawing = Drawing.of("java", "(\\d+),".repeat(2000));
        assertEquals(2000, drawing.styled("frame").size());
        assertTrue(drawing.labels().contains("group 2000"));
        assertTrue(drawing.width() <= WIDEST_SHEET, "width " + drawing.width());
    }

    @Test
    void aLongLiteralIsWrappedAndItsHeadingCutOff() {
        String text = IntStream.range(0, 30_000).mapToObj(Integer::toString).collect(joining());
        Drawing drawing = Drawing.of("java", text);
        assertEquals("“" + text + "”", String.join("", drawing.labels()));
        assertEquals("…", drawing.texts().get(7));
        assertTrue(drawing.width() <= WIDEST_SHEET, "width " + drawing.width());
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "perl", "posix-extended"})
    void nestingIsDrawnUpToTheLimit(String syntax) {
        String deepest = "(a|b".repeat(Limits.NESTING) + "c)*".repeat(Limits.NESTING);
        assertEquals(Limits.NESTING, Drawing.of(syntax, deepest).styled("frame").size());

        Run tooDeep = regop("", "diagram", "--syntax", syntax, "(" + deepest + ")");
        assertEquals(2, tooDeep.code());
        assertEquals("", tooDeep.out());
        assertTrue(tooDeep.err().contains("NESTING limit"), tooDeep.err());
    }
}
