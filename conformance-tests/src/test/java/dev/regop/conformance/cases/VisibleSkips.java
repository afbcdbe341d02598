package dev.regop.conformance.cases;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.opentest4j.TestAbortedException;

/**
 * Surefire reports nothing of a test factory that is skipped, so this makes one skipped test of it. It is registered as
 * a service, for every test of the module.
 */
public final class VisibleSkips implements InvocationInterceptor {
    @Override
    @SuppressWarnings("unchecked") // JUnit takes a stream from any factory.
    public <T> T interceptTestFactoryMethod(
            Invocation<T> factory, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        try {
            return factory.proceed();
        } catch (TestAbortedException skip) {
            return (T) Stream.of(dynamicTest("all", () -> {
                throw skip;
            }));
        }
    }
}
