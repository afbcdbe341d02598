package dev.regop.jit;

import dev.regop.jit.code.Listing;
import dev.regop.search.Searcher;
import org.jspecify.annotations.Nullable;

/** Generates a searcher. */
public final class Jit {
    /** HotSpot never compiles a method of more bytes. */
    private static final int HUGE_METHOD = 8000;

    private Jit() {}

    /**
     * A generated searcher, and its size.
     *
     * @param largestMethod in bytes
     */
    public record Compiled(Searcher searcher, int methods, int largestMethod) {}

    /** Generates and loads the class, and writes it to {@code listing} if there is one. */
    public static Compiled compile(Job job, @Nullable Listing listing) throws Declined {
        try {
            for (int budget = Partition.BUDGET; budget >= Partition.SMALLEST_BUDGET; budget /= 2) {
                Generation generation = new Generation(job, budget, listing);
                new ScanEmitter(generation).emit();
                if (generation.largestMethod() < HUGE_METHOD) {
                    Searcher searcher = (Searcher) generation.target.instantiate();
                    return new Compiled(searcher, generation.methods(), generation.largestMethod());
                }
            }
        } catch (ReflectiveOperationException | LinkageError | RuntimeException | OutOfMemoryError failure) {
            // Too many constants for one class, a full metaspace, or a JVM that defines no classes at run time.
            throw new Declined(failure);
        }
        throw new Declined("it does not split into methods that HotSpot would compile");
    }
}
