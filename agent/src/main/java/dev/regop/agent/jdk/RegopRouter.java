package dev.regop.agent.jdk;

import org.jspecify.annotations.Nullable;

/** Is told of each pattern that the JDK has compiled. */
public interface RegopRouter {
    /** Where its searches go, or null to leave it as it is. */
    @Nullable
    RegopRoute route(String regex, int flags);
}
