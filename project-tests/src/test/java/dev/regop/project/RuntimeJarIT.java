package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;

/** What is in the jar that users link, and in the two that come with it. */
class RuntimeJarIT {
    private static final Path JAR = Checkout.runtimeJar("");

    @Test
    void isSmall() throws IOException {
        long size = Files.size(JAR);
        assertTrue(size < 1_200_000, () -> "The jar has " + size + " bytes");
    }

    @Test
    void isAModuleThatExportsTheApiAlone() {
        ModuleDescriptor module =
                ModuleFinder.of(JAR).find("dev.regop").orElseThrow().descriptor();
        assertFalse(module.isAutomatic() || module.isOpen());
        assertEquals(
                List.of("dev.regop"),
                module.exports().stream().map(Object::toString).toList());
        assertEquals(
                List.of("java.base"),
                module.requires().stream()
                        .filter(required -> !required.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                        .map(ModuleDescriptor.Requires::name)
                        .toList());
        assertTrue(module.packages().contains("dev.regop.internal.asm"));
        assertEquals(
                List.of(),
                module.packages().stream()
                        .filter(name -> !name.startsWith("dev.regop"))
                        .toList());
    }

    /** The build leaves a part of ASM out. Annotations need no class at run time. */
    @Test
    void holdsEveryClassThatItUses() {
        StringWriter report = new StringWriter();
        PrintWriter out = new PrintWriter(report);
        int code = ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(
                        out,
                        out,
                        "-verbose:class",
                        "--add-modules",
                        "java.management,jdk.jfr,jdk.incubator.vector",
                        JAR.toString());
        assertEquals(0, code, report::toString);
        assertTrue(report.toString().contains("dev.regop.internal.asm.Label"));
        assertEquals(
                List.of(),
                report.toString()
                        .lines()
                        .filter(line ->
                                line.startsWith(" ") && line.endsWith("not found") && !line.contains("org.jspecify."))
                        .toList());
    }

    @Test
    void carriesItsVersionAndTheLicenceOfAsm() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            assertEquals(
                    Checkout.version(),
                    jar.getManifest().getMainAttributes().get(Attributes.Name.IMPLEMENTATION_VERSION));
        }
        assertEquals(List.of("META-INF/LICENSE-ASM.txt"), entries(JAR, "(META-INF/LICENSE.*)"));
    }

    @Test
    void theSourcesAreThoseOfItsClasses() throws IOException {
        Path sources = Checkout.runtimeJar("-sources");
        assertEquals(entries(JAR, "([^$]*)\\.class"), entries(sources, "(.*)\\.java"));
        assertEquals(List.of(), entries(sources, "(.*\\.class)"));
        assertEquals(List.of(), entries(JAR, "(.*\\.java)"));
    }

    @Test
    void theJavadocIsThatOfTheApi() throws IOException {
        assertEquals(
                PublicApi.types().stream().map(Class::getCanonicalName).sorted().toList(),
                entries(Checkout.runtimeJar("-javadoc"), "(?!.*class-use)(dev/.*/[A-Z][\\w.]*)\\.html").stream()
                        .map(page -> page.replace('/', '.'))
                        .toList());
    }

    /** Group 1 of each entry's name that matches. */
    private static List<String> entries(Path file, String regex) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .map(Pattern.compile(regex)::matcher)
                    .filter(name -> name.matches())
                    .map(name -> name.group(1))
                    .sorted()
                    .toList();
        }
    }
}
