package dev.regop.conformance.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.conformance.agreement.Setup;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Seeded;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.safety.Pumping.Pump;
import dev.regop.ir.Mode;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearWorkTest {
    private final Tally tally = new Tally();

    @Property(tries = 300, seed = "6")
    void workGrowsLinearlyWithAPumpedSubject(@ForAll(supplier = Seeded.class) long seed) {
        new Pumping(Syntax.JAVA).assertRound(seed, tally);
    }

    @Property(tries = 60, seed = "7")
    void soItDoesUnderThePosixRule(@ForAll(supplier = Seeded.class) long seed) {
        new Pumping(Syntax.POSIX_EXTENDED).assertRound(seed, tally);
    }

    @Property(tries = 60, seed = "8")
    void soItDoesUnderTheGnuRule(@ForAll(supplier = Seeded.class) long seed) {
        new Pumping(Syntax.GNU_BASIC).assertRound(seed, tally);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " on ", textBlock = """
            (?<=b.*)[xy]            on a
            (?<!b[ab]*)a[xy]        on a
            (?<=(a+))[xy]           on a
            (?<=(?=.*[xy]).)a       on a
            (?=(a*))a[xy]           on a
            (?=(?:(a)|b)*c?)a[xy]   on ab
            (?>a*)[xy]              on a
            (?>(?:a|b)*)[xy]        on ab
            (?:(?>a+)|a)*[xy]       on a
            (?:ab?)*+[xy]           on ab
            (?:a{1,5}){3,}[xy]      on a
            (?:a*?){2,9}[xy]        on a
            \\b[xy]                 on \u0301
            \\B\\W[xy]              on \u0301
            (?:\\B.)*[xy]           on \uD834\uDD67
            \\X[xy]                 on \u0301
            \\X+[xy]                on \uD83C\uDDE6
            .\\b{g}[xy]             on \uD83C\uDDE6
            .\\b{g}[xy]             on \uD83D\uDE00\u200D
            (?c)[^x][xy]            on \u0301
            """)
    void constructsThatReadFarStayLinear(String regex, String unit) {
        for (Setup setup : Setup.ENGINES) {
            Pattern pattern = setup.compile(new Regex(regex));
            assertTrue(pattern.isLinear());
            assertEquals(Optional.empty(), new Pump("e", unit, "!~x", Mode.FIND).excess(pattern), setup::toString);
        }
    }

    @Test
    void theCostsOfNestedLookbehindsDoNotMultiply() {
        String regex = "(?<=".repeat(4) + "b" + ".{0,12})".repeat(4) + "a";
        int length = 300;
        for (Setup setup : Setup.ENGINES) {
            CountingText text = new CountingText("a".repeat(length));
            assertFalse(setup.compile(new Regex(regex)).matcher(text).find());
            assertTrue(text.reads() < 2000L * length, () -> setup + ": " + text.reads() + " reads");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 50_000, 100_000})
    void theMeasureCatchesWorkThatTurnsQuadraticLate(int turn) {
        assertTrue(excessOf(n -> n < turn ? n : n * n / 5_000).isPresent());
        assertEquals(Optional.empty(), excessOf(n -> n < turn ? n : 50 * n), "One jump is a hand-over");
    }

    @Test
    void theMeasureCatchesAQuadraticTermThatLinearWorkHidesAtFirst() {
        assertTrue(excessOf(n -> 10 * n + n * n / 5_000).isPresent());
    }

    private static Optional<String> excessOf(LongUnaryOperator workOfLength) {
        return Growth.excess("steps", "a"::repeat, text -> workOfLength.applyAsLong(text.length()));
    }

    @Test
    void theMeasureCatchesQuadraticWork() {
        assertTrue(new Pump("", "a", "!b", Mode.FIND)
                .excess(new Regex("(a)a*\\1[bc]").compile(Tier.INTERPRETED))
                .isPresent());
        assertTrue(Growth.excess("reads", "a"::repeat, text -> (long) text.length() * text.length() / 100)
                .isPresent());
    }
}
