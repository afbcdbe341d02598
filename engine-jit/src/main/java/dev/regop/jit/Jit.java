package dev.regop.jit;

import dev.regop.jit.code.Listing;
import dev.regop.search.Declined;
import dev.regop.search.DirectSearcher;
import org.jspecify.annotations.Nullable;

/** Generates a searcher. */
public final class Jit {
    /** HotSpot never compiles a method of more bytes. */
    private static final int HUGE_METHOD = 8000;

    /** Set once the JVM has refused a class, so that no later pattern tries. */
    private static volatile @Nullable String whyImpossible;

    private Jit() {}

    /** Generates and loads the class, and writes it to {@code listing} if there is one. */
    public static DirectSearcher compile(Job job, @Nullable Listing listing) throws Declined {
        String known = whyImpossible;
        if (known != null) {
            throw new Declined(known);
        }
        try {
            CodeBudget.requireRoom(0);
            return generate(job, listing);
        } catch (RuntimeException | VerifyError | ClassFormatError | VirtualMachineError | AssertionError failure) {
            // The fault lies with this pattern or this moment, such as a metaspace that is full.
            throw new Declined("generating it failed with " + failure);
        } catch (ReflectiveOperationException | Error refusal) {
            // A native image throws an Error of its own, and a JVM without hidden classes a LinkageError.
            String reason = "this JVM defines no classes at run time: " + refusal;
            whyImpossible = reason;
            throw new Declined(reason);
        }
    }

    private static DirectSearcher generate(Job job, @Nullable Listing listing)
            throws Declined, ReflectiveOperationException {
        for (int budget = Partition.BUDGET; budget >= Partition.SMALLEST_BUDGET; budget /= 2) {
            Generation generation = new Generation(job, budget, listing);
            ScanEmitter.emit(generation);
            if (generation.largestMethod() < HUGE_METHOD) {
                byte[] classFile = generation.target.finish();
                CodeBudget.requireRoom(classFile.length);
                DirectSearcher searcher = (DirectSearcher) generation.target.instantiate(classFile);
                CodeBudget.charge(searcher, classFile.length);
                return searcher;
            }
        }
        throw new Declined("it does not split into methods that HotSpot would compile");
    }
}
