package dev.regop.cli;

import static dev.regop.cli.Run.regop;
import static dev.regop.cli.Run.success;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    private static Run grep(String input, String arguments) {
        return regop(input, ("grep " + arguments).split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-e=1", "-ie=1", "-e=", "-e =1", "--regexp==1", "--regexp =1", "-0e=1"})
    void anAttachedValueKeepsItsEqualsSign(String arguments) {
        assertEquals(success("a=1\n"), grep("a=1\nb1\n", arguments));
    }

    @ParameterizedTest
    @CsvSource({"-f=list, =list", "-nf=, =", "-f -n, -n", "-f-2, -2", "--file --, --", "--file=-n, -n"})
    void theNameOfAFileOfPatternsIsTakenAsItIs(String arguments, String name) {
        assertEquals(new Run(2, "", "regop: " + name + ": No such file or directory\n"), grep("", arguments));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-n", "-2", "--", "--json", "-e=1", "grep"})
    void aValueMayLookLikeAnOption(String value) {
        assertEquals(success(value + "\n"), grep("a\n", "--replace " + value + " a"));
        assertEquals(success(value + "\n"), grep("a\n", "--replace=" + value + " a"));
        assertEquals(success(value + "\n"), grep("a\n" + value, "-e " + value));
        assertEquals(success(value + "\n"), grep("a\n" + value, "-- " + value));
        assertEquals(0, regop("", "explain", "--trace", value, "a").code());
    }

    @ParameterizedTest
    @CsvSource({"-m=1, b1", "-m1 -A=1, b1 b2", "-m1 -B=1, a b1", "-m1 -C=1, a b1 b2"})
    void aNumberMayFollowAnEqualsSign(String options, String lines) {
        assertEquals(success(lines.replace(' ', '\n') + "\n"), grep("a\nb1\nb2\n", options + " b"));
    }

    /** The lines are those that GNU grep 3.8 prints. */
    @ParameterizedTest
    @CsvSource({
        "-2 d, bcdef",
        "d -1, cde",
        "-0 d, d",
        "-002 d, bcdef",
        "-10 d, abcdefg",
        "-1 -2 d, bcdef",
        "-2i1 D, cde",
        "-i2 D, bcdef",
        "-2i D, bcdef",
        "-1ed, cde",
        "-1 -C2 d, bcdef",
        "-C2 -1 d, cde",
        "-A1 -2 d, bcde",
        "-1A2 d, cdef",
        "-1m1 [dg], cde",
        "-99999999999999999999 d, abcdefg",
        "-m 99999999999999999999 d, d"
    })
    void digitsAreLinesOfContext(String arguments, String lines) {
        assertEquals(success(lines.replaceAll("[a-z]", "$0\n")), grep("a\nb\nc\nd\ne\nf\ng\n", arguments));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1.5", "-2d", "-2=", "-1-", "-n2j"})
    void digitsDoNotHideAnUnknownOption(String option) {
        Run run = grep(option, option);
        assertEquals(2, run.code());
        assertTrue(run.err().startsWith("regop: Unknown option"), run.err());
    }

    @Test
    void otherCommandsTakeANegativeNumberForAPattern() {
        assertEquals(regop("", "diagram", "--", "-12"), regop("", "diagram", "-12"));
    }
}
