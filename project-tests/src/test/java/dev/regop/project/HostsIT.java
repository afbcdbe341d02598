package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The runtime jar in JVMs that hold something back. Each program runs in a process of its own. */
class HostsIT {
    private static final Path JAR = Checkout.runtimeJar("");

    /** Later JDKs refuse to start with a security manager. */
    private static final int LAST_JDK_WITH_A_SECURITY_MANAGER = 23;

    private static final String HOT_PAIRS = """
            static void pairs(String regex) {
                Pattern pattern = Pattern.compile(regex);
                int found = 0;
                // Code is made on another thread, so it may take a few rounds.
                for (int round = 0; round < 100 && (round == 0 || pattern.explain().contains("until the pattern is hot")); round++) {
                    found = 0;
                    for (int i = 0; i < 1_000_000; i++) {
                        found += pattern.matcher("key=" + i).find() ? 1 : 0;
                    }
                }
                System.out.println(found + " " + pattern.explain().contains("engine: generated code"));
            }
            """;

    /** Goes through the parts of the engine, in each tier and syntax, and on each kind of input. */
    private static final String TOUR = """
            for (Syntax syntax : Syntax.values()) {
                for (Tier tier : Tier.values()) {
                    for (String regex : List.of("(\\\\w+)=([0-9]+)", "\\\\b(a|ab)+$", "^(a*)*\\\\b$", "(?i)get|put|head",
                            "(a|ab)(c|bcd)\\\\1", "(?<=a)[x-z]{3}(?!b)", "\\\\X\\\\R\\\\p{L}", "(a(?1)?b)\\\\K", "x.*[a-c]1$")) {
                        Pattern pattern;
                        try {
                            pattern = Pattern.builder(regex).syntax(syntax).tier(tier).compile();
                        } catch (IllegalArgumentException otherSyntax) {
                            continue;
                        }
                        String text = "ab".repeat(5000) + "! key=1 abcda aabb get x1";
                        for (Matcher m : List.of(pattern.matcher(text), pattern.matcher(new StringBuilder(text)),
                                pattern.utf8Matcher(text.getBytes(), 0, text.length()))) {
                            m.find();
                            m.hitEnd();
                            m.region(1, 9).matches();
                            m.replaceAll("<$0>");
                        }
                        pattern.split(text);
                        pattern.inspect().overview();
                        PatternSet.of(List.of(pattern)).allMatching(text);
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void whereNoClassCanBeDefinedTheInterpreterGoesOnAndNoLaterPatternTries() throws Exception {
        // As in a native image: the one class that defines others throws a plain Error.
        Path mock = Files.createDirectory(folder.resolve("mock"));
        Javac.compile("""
                package dev.regop.jit.code;
                public class Example {
                    public static java.lang.invoke.MethodHandles.Lookup lookup() {
                        System.out.println("asked");
                        throw new Error("Defining hidden classes at runtime is not supported");
                    }
                }
                """, mock);
        Path classes = mock.resolve("classes/dev/regop/jit/code");
        Files.createDirectories(classes);
        Files.move(mock.resolve("Example.class"), classes.resolve("Example.class"));
        Files.write(classes.resolve("HiddenClass.class"), withLookupOf("dev/regop/jit/code/Example"));

        String program = program(HOT_PAIRS, "pairs(\"(\\\\w+)=(\\\\d+)\"); pairs(\"(k\\\\w+)=\\\\d\");");
        assertEquals(
                List.of("asked", "1000000 false", "1000000 false"),
                run(program, mock.resolve("classes") + File.pathSeparator + JAR));
    }

    @Test
    void generatedCodeLeavesRoomForTheApplicationsClasses() throws Exception {
        String program = program("", """
                List<Pattern> kept = new ArrayList<>();
                int found = 0;
                for (int i = 0; i < 3000; i++) {
                    kept.add(Pattern.compile("(\\\\w+)-" + i + "=(\\\\d+)"));
                    found += kept.get(i).matcher("key-" + i + "=7").find() ? 1 : 0;
                }
                System.out.println(found);
                System.out.println(kept.get(0).explain().contains("engine: generated code"));
                System.out.println(kept.get(2999).explain().contains("kB of metaspace"));
                byte[] own = Example.class.getResourceAsStream("Example.class").readAllBytes();
                List<Object> loaded = new ArrayList<>();
                while (loaded.size() < 500) {
                    loaded.add(java.lang.invoke.MethodHandles.lookup().defineHiddenClass(own, true));
                }
                System.out.println(kept.size() + loaded.size());
                """);
        assertEquals(
                List.of("3000", "true", "true", "3500"),
                run(program, JAR.toString(), "-Dregop.tier=compiled", "-XX:MaxMetaspaceSize=12m"));
    }

    @Test
    void codeIsGeneratedWithJavaBaseAlone() throws Exception {
        String program = program("", """
                List<Pattern> kept = new ArrayList<>();
                while (kept.size() < 100) {
                    kept.add(Pattern.compile("a+" + kept.size()));
                    kept.get(kept.size() - 1).matcher("aa").find();
                }
                System.out.println(kept.get(99).explain().contains("engine: generated code"));
                """);
        assertEquals(
                List.of("true"), run(program, JAR.toString(), "-Dregop.tier=compiled", "--limit-modules=java.base"));
    }

    @Test
    void everythingWorksUnderASecurityManager() throws Exception {
        String option = Runtime.version().feature() <= LAST_JDK_WITH_A_SECURITY_MANAGER ? "" : "=disallow";
        String program = program(HOT_PAIRS, TOUR + """
                Pattern.compile("(".repeat(100) + ")".repeat(100)).matcher("").find();
                pairs("(\\\\w+)=(\\\\d+)");
                """);
        List<String> lines = run(program, JAR.toString(), "-Djava.security.manager" + option);
        assertEquals(
                List.of("1000000 true"),
                lines.stream().filter(line -> !line.startsWith("WARNING")).toList());
    }

    @Test
    void aLoaderIsCollectedOnceDropped() throws Exception {
        String program = program(HOT_PAIRS, """
                if (args.length == 0) {
                    java.lang.ref.WeakReference<ClassLoader> loader = deploy();
                    // The planner's thread ends soon after its last job, and HotSpot holds what it is compiling.
                    for (int i = 0; i < 600 && loader.get() != null; i++) {
                        Thread.sleep(50);
                        System.gc();
                    }
                    System.out.println(loader.get() == null ? "collected" : "pinned");
                    return;
                }
                """ + TOUR + """
                    pairs("(\\\\w+)=(\\\\d+)");
                }
                static java.lang.ref.WeakReference<ClassLoader> deploy() throws Exception {
                    List<java.net.URL> urls = new ArrayList<>();
                    for (String entry : System.getProperty("java.class.path").split(java.io.File.pathSeparator)) {
                        urls.add(new java.io.File(entry).toURI().toURL());
                    }
                    try (var loader = new java.net.URLClassLoader(urls.toArray(new java.net.URL[0]), null)) {
                        loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object) new String[1]);
                        return new java.lang.ref.WeakReference<>(loader);
                    }
                """);
        Path log = folder.resolve("classes.log");
        assertEquals(
                List.of("1000000 true", "collected"), run(program, JAR.toString(), "-Xlog:class+load:file=" + log));
        // Whichever record's equals, hashCode or toString was linked last stays in a cache of JDK 17's.
        assertFalse(Files.readString(log).contains("java.lang.runtime.ObjectMethods "));
    }

    /** HiddenClass, asking another class for its {@code Lookup}. */
    private static byte[] withLookupOf(String owner) throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            ClassWriter writer = new ClassWriter(0);
            ClassVisitor redirect = new ClassVisitor(Opcodes.ASM9, writer) {
                @Override
                public MethodVisitor visitMethod(
                        int access, String name, String type, String signature, String[] thrown) {
                    return new MethodVisitor(api, super.visitMethod(access, name, type, signature, thrown)) {
                        @Override
                        public void visitMethodInsn(
                                int opcode, String target, String method, String descriptor, boolean itf) {
                            super.visitMethodInsn(
                                    opcode, method.equals("lookup") ? owner : target, method, descriptor, itf);
                        }
                    };
                }
            };
            new ClassReader(jar.getInputStream(jar.getEntry("dev/regop/jit/code/HiddenClass.class")))
                    .accept(redirect, 0);
            return writer.toByteArray();
        }
    }

    private static String program(String members, String main) {
        return "import dev.regop.*; import java.util.*; public class Example { " + members
                + " public static void main(String[] args) throws Exception { " + main + " } }";
    }

    private List<String> run(String program, String classPath, String... options) throws Exception {
        Javac.compile(program, folder);
        List<String> command = new ArrayList<>(List.of(Outcome.JAVA, "-cp", folder + File.pathSeparator + classPath));
        command.addAll(List.of(options));
        command.add("Example");
        return Outcome.of(folder, command).lines();
    }
}
