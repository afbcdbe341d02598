package dev.regop.agent.report;

import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** What the report says of one pattern. It is never given the input. */
@SuppressWarnings("EnumOrdinal")
public final class Account {
    private static final int COUNTS = Count.values().length;

    /** No rescue or difference is to be pushed out of the report by patterns that are merely slow. */
    private static final long NANOS_PER_INCIDENT = 3_600_000_000_000L;

    final Ledger.Key key;
    final String compiledAt;
    private final Ledger ledger;
    private final LongAdder[] counts = new LongAdder[COUNTS];

    /** Null once the pattern runs on regop. */
    volatile @Nullable String whyOnJdk = "it has not been used";

    volatile boolean isListed;
    private volatile boolean hasVerdict;

    Account(Ledger ledger, Ledger.Key key, String compiledAt) {
        this.ledger = ledger;
        this.key = key;
        this.compiledAt = compiledAt;
        for (int i = 0; i < COUNTS; i++) {
            counts[i] = new LongAdder();
        }
    }

    public void add(Count count, long amount) {
        counts[count.ordinal()].add(amount);
        if (!isListed) {
            ledger.reconsider(this);
        }
    }

    long get(Count count) {
        return counts[count.ordinal()].sum();
    }

    /** Notes where one search ran. A pattern counts as being on regop if its ordinary searches have ever been. */
    @SuppressWarnings("ReferenceEquality") // It only spares threads a write.
    public void explain(@Nullable String reason) {
        if (whyOnJdk != null && whyOnJdk != reason && !hasVerdict) {
            whyOnJdk = reason;
        }
    }

    /** Notes why the pattern stays on the JDK's engine for good. A cold copy of it does not change that. */
    public void setVerdict(String reason) {
        hasVerdict = true;
        whyOnJdk = reason;
    }

    /** Hands what a dropped account has gathered to the one that is now listed for its pattern. */
    void moveTo(Account listed) {
        for (int i = 0; i < COUNTS; i++) {
            listed.counts[i].add(counts[i].sumThenReset());
        }
        String reason = whyOnJdk;
        if (hasVerdict && reason != null) {
            listed.setVerdict(reason);
        } else {
            listed.explain(reason);
        }
    }

    /** How much an operator would miss this account. */
    double weight() {
        long incidents = get(Count.STALLS) + get(Count.OVERFLOWS) + get(Count.TIMEOUTS) + get(Count.DIFFERENCES);
        return get(Count.NANOS) + (double) NANOS_PER_INCIDENT * incidents;
    }
}
