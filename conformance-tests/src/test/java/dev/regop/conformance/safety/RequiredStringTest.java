package dev.regop.conformance.safety;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.agreement.Setup;
import dev.regop.ir.Mode;
import dev.regop.ir.text.Input;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A text without a required string starts no blow-up while the pattern is cold, and must not once it is hot. */
class RequiredStringTest {
    private static final String TEXT = "x" + "a".repeat(60);

    private static Pattern limited(String regex, Tier tier) {
        return Pattern.builder(regex).tier(tier).stepLimit(100_000).compile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a|aa)+\\1e", "(aa|aaaa)+\\1e", "x(a|aa)+\\1 ", "^x(a|aa)+\\1e"})
    void noTierTriesATextThatLacksOne(String regex) {
        for (Tier tier : Tier.values()) {
            assertFalse(limited(regex, tier).matcher(TEXT).find(), tier.name());
        }
        Pattern afterDenseMatches = limited(regex, Tier.AUTO);
        Setup.promote(afterDenseMatches, Mode.FIND, Setup.hot(Input.STRING, 0, 0));
        assertFalse(afterDenseMatches.matcher(TEXT).find());
    }
}
