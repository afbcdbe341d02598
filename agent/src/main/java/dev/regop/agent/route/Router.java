package dev.regop.agent.route;

import dev.regop.agent.jdk.RegopHooks;
import dev.regop.agent.jdk.RegopRoute;
import dev.regop.agent.jdk.RegopRouter;
import dev.regop.agent.options.AgentOptions;
import dev.regop.agent.report.Console;
import dev.regop.agent.report.Count;
import dev.regop.agent.report.Ledger;
import dev.regop.search.scratch.SoftTable;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives all patterns with one text and flags the same route, so that one that {@code String.matches} compiles for each
 * call still gets hot. The table is bounded. A pattern holds its own route, and loses nothing when the table drops it.
 *
 * <p>No lock is taken. Threads race on the hashes and ranks, which are only hints.
 */
public final class Router implements RegopRouter {
    private static final int CAPACITY = 2048;
    private static final int WAYS = 4;
    private static final int HIGHEST_RANK = 15;

    /** Longer patterns share the first few places, which bounds the text that is kept to 1.6 million chars. */
    private static final int LONGEST_SHORT = 256;

    private static final int PLACES_FOR_LONG = 64;
    private static final int LONGEST = 16_384;

    private final Policy policy;
    private final SoftTable<Route> routes = new SoftTable<>(CAPACITY);
    private final int[] hashes = new int[CAPACITY];

    /** Raised by each use of a place, and lowered by each newcomer beside it. */
    private final byte[] ranks = new byte[CAPACITY];

    Router(Policy policy) {
        this.policy = policy;
    }

    public static void switchOn(AgentOptions options, @Nullable Ledger ledger) throws IllegalAccessException {
        // What a search needs outside its guards. Later the stack may be full, or the jar overwritten.
        for (Class<?> needed : List.of(
                Route.class,
                Standing.class,
                Transformers.class,
                Search.class,
                Search.Loop.class,
                MeteredText.class,
                MeteredText.Stall.class,
                Replays.class,
                WholeCalls.class,
                Counterpart.Stopped.class,
                Count.class,
                Console.class)) {
            MethodHandles.lookup().ensureInitialized(needed);
        }
        RegopHooks.switchOn(new Router(new Policy(options, ledger)));
    }

    @Override
    public @Nullable RegopRoute route(String regex, int flags) {
        try {
            Route route = regex.length() > LONGEST ? new Route(regex, flags, policy) : find(regex, flags);
            route.standing.count(Count.COMPILES);
            return route;
        } catch (VirtualMachineError shortage) {
            return null; // The JDK would take an overflow here for a fault of the pattern.
        } catch (RuntimeException | LinkageError failure) {
            policy.switchOff(regex, failure);
            return null;
        }
    }

    private Route find(String regex, int flags) {
        int mixed = (regex.hashCode() + 31 * flags) * 0x9E3779B1;
        int hash = mixed ^ mixed >>> 16;
        int first = (hash * WAYS) & ((regex.length() > LONGEST_SHORT ? PLACES_FOR_LONG : CAPACITY) - 1);
        int lowest = first;
        for (int place = first; place < first + WAYS; place++) {
            if (hashes[place] == hash) {
                return seenAgain(place, regex, flags);
            }
            lowest = ranks[place] < ranks[lowest] ? place : lowest;
        }
        for (int place = first; place < first + WAYS; place++) {
            ranks[place] = (byte) (place == lowest ? WAYS : Math.max(0, ranks[place] - 1));
        }
        hashes[lowest] = hash;
        return new Route(regex, flags, policy);
    }

    /** Most texts are compiled once. Keeping the route only from the second time on spares the collector. */
    private Route seenAgain(int place, String regex, int flags) {
        if (ranks[place] < HIGHEST_RANK) {
            ranks[place]++;
        }
        Route kept = routes.get(place);
        if (kept == null || !kept.standing.isFor(regex, flags)) {
            kept = new Route(regex, flags, policy);
            routes.set(place, kept);
        }
        return kept;
    }
}
