package dev.regop.runtime.plan;

/**
 * How much a plan may cost to make. Each heat is reached once the work done would have paid for it, as a skier buys
 * after renting for the price of the skis. Prices are in steps, of about 2 ns each.
 */
public enum Heat {
    /** Cheap rewrites, and a prefilter without tables. */
    COLD(0, 0),
    /** The best that shared code can do. Thousands of rules stay here. */
    WARM(400_000, 250),
    /** A class of its own, which runs slowly until HotSpot has compiled it. */
    HOT(800_000, 5_000);

    /** Steps in a millisecond: about a two-hundredth of a processor. Code cannot speed a program up by more. */
    private static final int LEAST_PACE = 2_500;

    /** Each time HotSpot is behind by this much more, a pattern needs that pace once more. */
    private static final int BACKLOG_MILLIS_PER_PACE = 10;

    /** After this many times its price, code is too small a cost to weigh. */
    private static final int PRICES_AT_ANY_PACE = 64;

    /** What HotSpot takes to compile a class twice. */
    private static final int MICROS_PER_CLASS = 10_000;

    private static final int MICROS_PER_REGOP = 500;

    private final long price;
    private final long pricePerRegop;

    Heat(long price, long pricePerRegop) {
        this.price = price;
        this.pricePerRegop = pricePerRegop;
    }

    /** The heat that some traffic has earned a pattern of this size. */
    static Heat of(Options options, Traffic traffic, int regops) {
        long work = traffic.work();
        boolean isBusy = traffic.pace() >= LEAST_PACE * (1 + traffic.backlogMillis() / BACKLOG_MILLIS_PER_PACE);
        boolean paysForCode = work >= HOT.price(regops) * (isBusy ? 1 : PRICES_AT_ANY_PACE);
        return options.promotion() == Options.Promotion.AT_FIRST_USE
                        || (options.promotion() == Options.Promotion.WHEN_HOT && paysForCode)
                ? HOT
                : work >= WARM.price(regops) ? WARM : COLD;
    }

    /** The work after which to look again. A warm pattern that is too slow for code is looked at now and then. */
    long horizon(Options options, long work, int regops) {
        if (this == COLD) {
            return WARM.price(regops) - work;
        }
        if (options.promotion() == Options.Promotion.NEVER) {
            return Decision.FOR_GOOD;
        }
        long price = HOT.price(regops);
        return this == HOT ? price : work < price ? price - work : price / 4;
    }

    private long price(int regops) {
        return price + pricePerRegop * regops;
    }

    static long microsToCompile(int regops) {
        return MICROS_PER_CLASS + (long) MICROS_PER_REGOP * regops;
    }
}
