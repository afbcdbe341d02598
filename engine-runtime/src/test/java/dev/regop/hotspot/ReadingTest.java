package dev.regop.hotspot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.ir.text.Input;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each kind of text is told apart, and read by a method whose profile no other kind shares. */
class ReadingTest {
    /** This rests on how the JDK builds a string's stream, which no specification promises. */
    @Test
    void theRunningJdkShowsHowAStringIsStored() {
        for (String narrow : List.of("", "a", "\u00FF", "caf\u00E9".repeat(1000), "\u20ACab".substring(1))) {
            assertEquals(Input.NARROW_STRING, Input.narrowest(narrow), narrow);
        }
        for (String wide : List.of("\u0100", "a".repeat(1000) + "\u20AC", "\uD83D\uDE00", "\uD83D")) {
            assertEquals(Input.WIDE_STRING, Input.narrowest(wide), wide);
        }
    }

    @Test
    void codeIsGeneratedForTheKindOfStringThatWasSearched() {
        for (Input input : List.of(Input.NARROW_STRING, Input.WIDE_STRING)) {
            Pattern pattern = Pattern.builder("\\d+").tier(Tier.COMPILED).compile();
            assertTrue(pattern.matcher(input == Input.NARROW_STRING ? "$12" : "\u20AC12")
                    .find());
            assertTrue(pattern.explain().contains("generated code, for " + input), pattern.explain());
        }
    }

    @Test
    void narrowAndWideStringsHaveAMethodOfStringEach() throws IOException {
        assertEquals(List.of("String.codePointBefore"), readsIn("narrowUnitAt"));
        assertEquals(List.of("String.codePointAt"), readsIn("wideUnitAt"));
    }

    private static List<String> readsIn(String method) throws IOException {
        return Bytecode.of("ir.text.Input." + method).get(0).calls.stream()
                .filter(call -> !call.startsWith("Character."))
                .toList();
    }

    @Test
    void scannersReadThroughTheExactClass() throws IOException {
        List<String> exact = List.of("String.charAt", "Utf8Text$InArray.charAt", "Utf8Text$InBuffer.charAt");
        assertTrue(readsIn("unitAt").containsAll(exact), "" + readsIn("unitAt"));
        assertEquals(
                List.of("Utf8Text$InArray", "Utf8Text$InBuffer"),
                Bytecode.of("ir.text.Utf8Text.cast").get(0).casts);
    }

    @Test
    void stringsAreCopiedByAnIntrinsic() throws IOException {
        assertTrue(Input.STRING.hasIntrinsics()
                && Input.NARROW_STRING.hasIntrinsics()
                && Input.WIDE_STRING.hasIntrinsics());
        assertTrue(readsIn("copy").contains("String.getChars"), "" + readsIn("copy"));
    }
}
