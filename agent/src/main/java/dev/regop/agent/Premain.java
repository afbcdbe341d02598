package dev.regop.agent;

import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The only class of the agent that the application's class loader loads. The rest get a loader of their own, so that the
 * packages of the JDK that are opened to them stay closed to the application.
 */
public final class Premain {
    private static boolean hasStarted;

    private Premain() {}

    @SuppressWarnings("unchecked")
    public static void premain(@Nullable String options, Instrumentation instrumentation) {
        if (hasStarted) {
            System.err.println("regop agent: it is given twice, and only the options of the first count");
            return;
        }
        hasStarted = true;
        try {
            URL jar = Premain.class.getProtectionDomain().getCodeSource().getLocation();
            ClassLoader loader = new URLClassLoader(new URL[] {jar}, null);
            Object startup =
                    loader.loadClass("dev.regop.agent.Startup").getConstructor().newInstance();
            ((BiConsumer<String, Instrumentation>) startup).accept(options == null ? "" : options, instrumentation);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
            System.err.println("regop agent: off, and the JDK's engine stays in place: " + failure);
        }
    }
}
