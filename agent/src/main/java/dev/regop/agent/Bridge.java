package dev.regop.agent;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.invoke.MethodHandles;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.PatternSyntaxException;

/** Puts the classes of the bridge into java.util.regex, and has the JDK's classes call them. */
final class Bridge {
    /** Each comes after those that it needs in order to be linked. */
    private static final List<String> CLASSES =
            List.of("RegopRouter", "RegopRoute", "RegopNotes", "RegopFields", "RegopEntry", "RegopHooks");

    private Bridge() {}

    static void build(Instrumentation instrumentation)
            throws IOException, ReflectiveOperationException, UnmodifiableClassException {
        Set<Module> agent = Set.of(Bridge.class.getModule());
        Map<String, Set<Module>> opens = Map.of("java.util.regex", agent, "java.lang", agent);
        instrumentation.redefineModule(Object.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
        MethodHandles.Lookup inPackage =
                MethodHandles.privateLookupIn(PatternSyntaxException.class, MethodHandles.lookup());
        // Asking the loader for resources would load the JDK's classes for jar URLs, and for its own image.
        try (JarFile jar = new JarFile(ownJar(), false)) {
            for (String name : CLASSES) {
                try (InputStream in = jar.getInputStream(jar.getEntry("java/util/regex/" + name + ".class"))) {
                    inPackage.defineClass(in.readAllBytes());
                }
            }
        }
        weave(instrumentation);
    }

    private static File ownJar() {
        return new File(URI.create(
                Bridge.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** Changing a class as it is first loaded is the cheaper way, and leaves no transformer for later classes to pass. */
    private static void weave(Instrumentation instrumentation)
            throws ClassNotFoundException, UnmodifiableClassException {
        Weaver weaver = new Weaver();
        instrumentation.addTransformer(weaver);
        Class<?> pattern = Class.forName("java.util.regex.Pattern", false, null);
        Class<?> matcher = Class.forName("java.util.regex.Matcher", false, null);
        instrumentation.removeTransformer(weaver);
        if (!weaver.isDone()) {
            // It stays, or the next agent to retransform these classes would undo its work.
            instrumentation.addTransformer(weaver, true);
            instrumentation.retransformClasses(pattern, matcher);
        }
        weaver.requireDone();
    }
}
