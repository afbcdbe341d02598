package dev.regop.agent;

import dev.regop.agent.options.AgentOptions;
import dev.regop.agent.report.Console;
import dev.regop.agent.report.Ledger;
import dev.regop.agent.report.ReportFile;
import dev.regop.agent.route.Router;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.function.BiConsumer;

/** Puts the agent in place, or says why not. Only a bad option stops the program. */
public final class Startup implements BiConsumer<String, Instrumentation> {
    /** A later JDK may have other bugs, which the agent would have to keep to. */
    private static final int NEWEST_KNOWN_JDK = 25;

    @Override
    public void accept(String arguments, Instrumentation instrumentation) {
        AgentOptions options;
        Ledger ledger;
        try {
            options = AgentOptions.parse(arguments);
            ledger = options.report() == null ? null : ReportFile.keep(options.report(), arguments);
        } catch (IllegalArgumentException bad) {
            Console.say(String.valueOf(bad.getMessage()));
            Runtime.getRuntime().exit(1);
            return;
        }
        try {
            requireKnown(Runtime.version().feature());
            Bridge.build(instrumentation);
            SelfTest.run();
            if (ledger != null) {
                Ledger.loadClasses();
            }
            Router.switchOn(options, ledger);
        } catch (IOException
                | ReflectiveOperationException
                | UnmodifiableClassException
                | RuntimeException
                | LinkageError e) {
            Console.sayOff(e instanceof UnknownJdk ? String.valueOf(e.getMessage()) : e.toString(), ledger);
        }
    }

    static void requireKnown(int jdk) {
        if (jdk > NEWEST_KNOWN_JDK) {
            throw new UnknownJdk("it is version " + jdk + ", and the agent knows those up to " + NEWEST_KNOWN_JDK);
        }
    }
}
