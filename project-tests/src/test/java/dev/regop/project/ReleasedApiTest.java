package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program written or compiled against the release still compiles and links. */
class ReleasedApiTest {
    /** The public classes of the release's jar, as they were built. */
    private static final Path RELEASED = Path.of("released/api-0532e8b.jar");

    @TempDir
    Path folder;

    @Test
    void nothingReleasedIsBroken() throws IOException {
        List<String> files = PublicApi.types().stream()
                .map(type -> type.getName().replace('.', '/') + ".class")
                .toList();
        Path classes = Checkout.ROOT.resolve("engine-runtime/target/classes");
        assertEquals(List.of(), ApiBreaks.between(RELEASED, ApiBreaks.jar(classes, files, folder.resolve("now.jar"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class @ { public void f() {} }             | class @ { void f() {} }                        | METHOD_LESS_ACCESSIBLE
            class @ { public void f(int i) {} }        | class @ { public void f(long i) {} }           | METHOD_REMOVED
            class @ { public int f() { return 0; } }   | class @ { public long f() { return 0; } }      | METHOD_RETURN_TYPE
            class @ { public void f() {} }             | class @ { public void f() throws Exception {} } | METHOD_NOW_THROWS
            class @ implements java.io.Serializable {} | class @ {}                                     | INTERFACE_REMOVED
            class @ {}                                 | final class @ {}                               | CLASS_NOW_FINAL
            interface @ { java.util.List<Long> f(); }  | interface @ { java.util.List<Byte> f(); }      | INCOMPATIBLE
            interface @ { int A = 1; }                 | interface @ { int A = 2; }                     | CONSTANT
            enum @ { A, B }                            | enum @ { B, A }                                | ENUM_ORDER
            enum @ { A, B }                            | enum @ { A, C, B }                             | ENUM_ORDER
            """)
    void aBreakIsCaught(String old, String now, String name) throws IOException {
        List<String> breaks = ApiBreaks.between(jarOf(old, "old"), jarOf(now, "now"));
        assertTrue(breaks.toString().contains(name), breaks::toString);
    }

    @Test
    void anAdditionIsNoBreak() throws IOException {
        assertEquals(
                List.of(),
                ApiBreaks.between(jarOf("enum @ { A }", "old"), jarOf("enum @ { A, B; public void f() {} }", "now")));
    }

    private Path jarOf(String type, String name) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        Javac.compile("public " + type.replace("@", "Example"), classes);
        return ApiBreaks.jar(classes, List.of("Example.class"), folder.resolve(name + ".jar"));
    }
}
