package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each system property of the release takes the values that it took, to the same effect. Rows are only ever added. */
class ReleasedPropertiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            regop.unrelated=1                   | tier           | [AUTO]
            regop.tier=auto                     | tier           | [AUTO]
            regop.tier=interpreted              | tier           | [INTERPRETED]
            regop.tier=compiled                 | tier           | [COMPILED]
            'regop.tier= ComPILED '             | tier           | [COMPILED]
            regop.timeout=1                     | timeout 1      | TIMEOUT
            'regop.timeout= +07 '               | timeout 7      | TIMEOUT
            regop.timeout=9223372036854775807   | interruptible  | ends
            regop.stepLimit=1                   | stepLimit 1    | STEPS
            'regop.stepLimit= +0900 '           | stepLimit 900  | STEPS
            regop.stepLimit=9223372036854775807 | interruptible  | ends
            regop.interruptible=true            | interruptible  | INTERRUPT
            'regop.interruptible= TRUE '        | interruptible  | INTERRUPT
            regop.interruptible=False           | interruptible  | ends
            """)
    void stillWorks(String property, String question, String answer) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Outcome.JAVA,
                "-D" + property,
                "-cp",
                System.getProperty("java.class.path"),
                PropertyProbe.class.getName()));
        command.addAll(List.of(question.split(" ", -1)));
        assertEquals(List.of(answer), Outcome.of(Path.of("."), command).lines());
    }
}
