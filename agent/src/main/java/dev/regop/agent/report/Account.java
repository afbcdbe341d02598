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

    public boolean isOnRegop() {
        return whyOnJdk == null;
    }

    @SuppressWarnings("ReferenceEquality") // It only spares threads a write.
    public void setWhyOnJdk(@Nullable String reason) {
        if (whyOnJdk != reason) {
            whyOnJdk = reason;
        }
    }

    /** How much an operator would miss this account. */
    double weight() {
        long incidents = get(Count.STALLS) + get(Count.OVERFLOWS) + get(Count.TIMEOUTS) + get(Count.DIFFERENCES);
        return get(Count.NANOS) + (double) NANOS_PER_INCIDENT * incidents;
    }
}
