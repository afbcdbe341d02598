package dev.regop.conformance.safety;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Internals;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import java.lang.management.ManagementFactory;

/** Generates code for patterns and drops them. */
public final class Unloading {
    private Unloading() {}

    /** Returns the classes that were unloaded meanwhile. */
    public static long compileAndDrop(int patterns) {
        long before = ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount();
        for (int i = 0; i < patterns; i++) {
            String subject = "id" + i + "=42";
            Pattern pattern = new Regex("id" + i + "=(\\d+|none)").compile(Tier.COMPILED);
            assertTrue(pattern.matcher(subject).find());
            assertTrue(Internals.engine(pattern).usesGeneratedCode(Mode.FIND, subject));
        }
        System.gc();
        return ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount() - before;
    }

    public static long metaspaceBytes() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .findFirst()
                .orElseThrow()
                .getUsage()
                .getUsed();
    }
}
