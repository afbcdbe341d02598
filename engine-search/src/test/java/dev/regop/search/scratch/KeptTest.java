package dev.regop.search.scratch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

class KeptTest {
    @Test
    void aNewThingOutlastsAnOldOneThatWasUsedBeforeIt() {
        long limit = MemoryBudget.limit();
        MemoryBudget.setLimit(3 << 20);
        try {
            Kept<String> older = new Kept<>("older").weighing(1 << 20);
            assertEquals("older", older.get());
            Kept<String> newer = new Kept<>("newer").weighing(1 << 20);
            assertEquals("newer", newer.get());
            assertNull(older.get());
        } finally {
            MemoryBudget.setLimit(limit);
        }
    }
}
