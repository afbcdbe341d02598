package dev.regop.agent;

import java.lang.instrument.Instrumentation;
import java.net.URL;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The application's class loader loads only this class and the {@link AgentLoader}. That loads the rest, so that the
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
            ClassLoader loader = new AgentLoader(jar);
            Object startup =
                    loader.loadClass("dev.regop.agent.Startup").getConstructor().newInstance();
            ((BiConsumer<String, Instrumentation>) startup).accept(options == null ? "" : options, instrumentation);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError failure) {
            System.err.println("regop agent: off, and the JDK's engine stays in place: " + failure);
        }
    }
}
