package dev.regop.agent.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgentOptionsTest {
    @Test
    void allCanBeCombined(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(folder.resolve("list"), "\uFEFFa+\nb\\nc \n");
        AgentOptions options = AgentOptions.parse("verify,eager,report=r-%p.json,timeout=50,exclude=" + list);
        Path report = Path.of("r-" + ProcessHandle.current().pid() + ".json");
        assertEquals(new AgentOptions(true, true, report, 50, Set.of("a+", "b\\nc ")), options);
        assertTrue(options.excludes("a+") && options.excludes("b\nc "));
        assertFalse(options.excludes("b\nc"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "verify=yes|\"verify=yes\": it takes no value",
                "eager,|\"\": the options are",
                "report|\"report\": it needs the name of a file",
                "timeout=0|\"timeout=0\": it needs a positive",
                "timeout=1,timeout=2|\"timeout=2\": timeout is given twice"
            })
    void aBadOneIsNamed(String arguments, String message) {
        String actual = assertThrows(IllegalArgumentException.class, () -> AgentOptions.parse(arguments))
                .getMessage();
        assertTrue(actual.startsWith("bad option " + message), actual);
    }
}
