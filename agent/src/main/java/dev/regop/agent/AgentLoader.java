package dev.regop.agent;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * Loads the agent's classes, and tells them whether the current thread is loading one. A search at such a moment comes from
 * another agent's transformer. They cannot see this class, so they ask through an interface of the JDK's.
 */
final class AgentLoader extends URLClassLoader implements BooleanSupplier {
    static {
        registerAsParallelCapable();
    }

    /** Spares nearly all searches the look at their thread. */
    private final AtomicInteger loads = new AtomicInteger();

    @SuppressWarnings("ThreadLocalUsage") // There is one loader.
    private final ThreadLocal<String> loading = new ThreadLocal<>();

    AgentLoader(URL jar) {
        super(new URL[] {jar}, null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (loading.get() != null) {
            return super.findClass(name);
        }
        loading.set(name);
        loads.incrementAndGet();
        try {
            return super.findClass(name);
        } finally {
            loads.decrementAndGet();
            loading.remove();
        }
    }

    @Override
    public boolean getAsBoolean() {
        return loads.get() != 0 && loading.get() != null;
    }
}
