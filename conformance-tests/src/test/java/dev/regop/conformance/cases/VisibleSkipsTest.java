package dev.regop.conformance.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.opentest4j.TestAbortedException;

class VisibleSkipsTest {
    private static String reported;

    /** Stands where Surefire would see the skip, and keeps it from the report. */
    @RegisterExtension
    static final InvocationInterceptor REPORT = new InvocationInterceptor() {
        @Override
        public void interceptDynamicTest(
                Invocation<Void> test, DynamicTestInvocationContext dynamic, ExtensionContext context) {
            reported = assertThrows(TestAbortedException.class, test::proceed).getMessage();
        }
    };

    @TestFactory
    Stream<DynamicTest> aFactoryWithoutItsFile() {
        return abort("No file");
    }

    @AfterAll
    static void becameOneSkippedTest() {
        assertEquals("No file", reported);
    }
}
