package dev.regop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class Utf8MatcherTest {
    private static Matcher on(String regex, String text) {
        return on(Pattern.compile(regex), text.getBytes(UTF_8));
    }

    private static Matcher on(Pattern pattern, byte[] bytes) {
        return pattern.utf8Matcher(bytes, 0, bytes.length);
    }

    private static List<String> spans(Matcher matcher) {
        return matcher.results().map(match -> match.start() + "-" + match.end()).toList();
    }

    @Test
    void offsetsCountBytesFromTheStartOfTheSlice() {
        byte[] bytes = "xx ключ=€5 xx".getBytes(UTF_8);
        Matcher matcher = Pattern.compile("^(\\pL+)=(?<price>.+)$").utf8Matcher(bytes, 3, bytes.length - 6);

        assertTrue(matcher.find());
        assertEquals(List.of(0, 8, 9, 13), List.of(matcher.start(1), matcher.end(1), matcher.start(2), matcher.end(2)));
        assertEquals("€5", matcher.group("price"));
    }

    @Test
    void aSliceOutsideTheArrayIsRefused() {
        assertThrows(IndexOutOfBoundsException.class, () -> Pattern.compile("").utf8Matcher(new byte[4], 2, 3));
    }

    @Test
    void aBufferIsReadFromItsPositionAndLeftAlone() {
        ByteBuffer heap = ByteBuffer.wrap("aaé1a".getBytes(UTF_8), 1, 4);
        ByteBuffer direct =
                ByteBuffer.allocateDirect(6).put(heap.array()).position(1).limit(5);
        for (ByteBuffer buffer : List.of(heap, heap.asReadOnlyBuffer(), heap.slice(), direct)) {
            int position = buffer.position();
            assertEquals(List.of("0-1", "1-3"), spans(Pattern.compile("\\pL").utf8Matcher(buffer)));
            assertEquals(List.of(position, 4), List.of(buffer.position(), buffer.remaining()));
        }
    }

    @Test
    void noMatchLiesInsideACharacter() {
        assertEquals(List.of("0-0", "2-2", "6-6"), spans(on("", "é😀")));
        assertEquals(List.of("2-4"), spans(on("(?s).", "ééé").region(1, 5)));
        Matcher matcher = on("(?s).", "😀a");
        assertTrue(matcher.find(1));
        assertEquals(4, matcher.start());
    }

    @ParameterizedTest
    @CsvSource({
        "80, 1",
        "c0af, 2",
        "e282, 2",
        "eda080, 3",
        "f4908080, 4",
        "f888808080, 5",
        "ff, 1",
        "e282ac, 1",
        "f09f9880, 1"
    })
    void eachMalformedByteIsOneCharacter(String hex, int characters) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        for (Tier tier : Tier.values()) {
            assertEquals(
                    characters,
                    on(Pattern.builder(".").tier(tier).compile(), bytes)
                            .results()
                            .count());
            assertFalse(on(Pattern.builder("\\pL|\\uFFFD").tier(tier).compile(), bytes)
                    .find());
        }
    }

    @ParameterizedTest
    @CsvSource({"80, 1", "e282, 1", "f09f98, 1", "c0af, 2", "e282e282, 2", "f4908080, 4"})
    void aGroupShowsMalformedBytesAsTheJdkDecodesThem(String hex, int replacements) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        Pattern eachByte = Pattern.compile(".{" + bytes.length + "}");
        ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
        for (Matcher matcher : List.of(on(eachByte, bytes), eachByte.utf8Matcher(direct))) {
            assertTrue(matcher.matches());
            assertEquals("\uFFFD".repeat(replacements), matcher.group());
            assertEquals(new String(bytes, UTF_8), matcher.toMatchResult().group());
        }
    }

    @ParameterizedTest
    @EnumSource(Tier.class)
    void aReferenceToAMalformedByteDoesNotTakePartOfACharacter(Tier tier) {
        assertFalse(on(
                        Pattern.builder("(.)-\\1").tier(tier).compile(),
                        HexFormat.of().parseHex("e22de282ac"))
                .find());
    }

    @ParameterizedTest
    @EnumSource(Tier.class)
    void aReferenceIgnoresCaseAcrossWidths(Tier tier) {
        assertTrue(on(Pattern.builder("(?iu)(.)\\1").tier(tier).compile(), "\u212Ak".getBytes(UTF_8))
                .matches());
    }

    @Test
    void aReplacementToBytesKeepsMalformedOnes() {
        Matcher matcher = on(Pattern.compile("a(.)"), HexFormat.of().parseHex("ff61fe806162"));

        assertEquals("ffc3a9fe80c3a962", HexFormat.of().formatHex(matcher.replaceAllUtf8("é$1")));
        assertEquals("ff806162", HexFormat.of().formatHex(matcher.replaceFirstUtf8("")));
        assertArrayEquals(
                new byte[] {-1}, on(Pattern.compile("a"), new byte[] {-1}).replaceAllUtf8("b"));
    }

    @Test
    void theStringMethodsDecode() {
        Matcher matcher = on("(é+)", "aéé€é");

        assertEquals("a«éé»€«é»", matcher.replaceAll("«$1»"));
        assertEquals("aÉÉ€É", matcher.replaceAll(match -> match.group().toUpperCase(Locale.ROOT)));
        assertTrue(matcher.reset().find());
        assertEquals("aéé€é", on("x", "aéé€é").replaceFirst("y"));
        StringBuilder out = new StringBuilder();
        assertEquals("aß€é", matcher.appendReplacement(out, "ß").appendTail(out).toString());
    }

    @Test
    void aMatcherOnCharsAlsoReplacesToBytes() {
        assertArrayEquals(
                "é€".getBytes(UTF_8), Pattern.compile("a").matcher("éa").replaceAllUtf8("€"));
    }

    @Test
    void aResultOutlivesItsBytes() {
        byte[] bytes = "é=ü".getBytes(UTF_8);
        Matcher matcher = on(Pattern.compile("=(.)"), bytes);
        assertTrue(matcher.find());
        MatchResult result = matcher.toMatchResult();
        Arrays.fill(bytes, (byte) 0);

        assertEquals("ü", result.group(1));
        assertEquals(3, result.start(1));
    }

    @Test
    void hitEndWorksOnBytes() {
        Matcher matcher = on("é+", "aéé");
        assertTrue(matcher.find());
        assertTrue(matcher.hitEnd());
    }

    @Test
    void aTimeoutStopsASearchOfBytes() {
        Pattern pattern =
                Pattern.builder("(é*)*\\1[bc]").timeout(Duration.ofMillis(20)).compile();

        assertThrows(MatchLimitException.class, on(pattern, "é".repeat(60).getBytes(UTF_8))::find);
    }
}
