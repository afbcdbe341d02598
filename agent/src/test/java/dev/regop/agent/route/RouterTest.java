package dev.regop.agent.route;

import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.regop.agent.jdk.RegopRoute;
import dev.regop.agent.options.AgentOptions;
import org.junit.jupiter.api.Test;

class RouterTest {
    private final Router router = new Router(new Policy(AgentOptions.parse(""), null));

    private RegopRoute compiledTwice(String regex) {
        router.route(regex, 0);
        return router.route(regex, 0);
    }

    @Test
    void aRouteIsForOneTextAndFlags() {
        assertSame(compiledTwice("a+"), router.route("a+", 0));
        assertNotSame(router.route("a+", 0), router.route("a+", 2));
        assertNotSame(compiledTwice("Aa"), router.route("BB", 0));
    }

    @Test
    void aFloodOfOneOffsPushesOutOnlyWhatIsIdle() {
        RegopRoute busy = compiledTwice("busy");
        RegopRoute idle = compiledTwice("idle");
        for (int i = 0; i < 100_000; i++) {
            router.route("once" + i, 0);
            if (i % 100 == 0) {
                assertSame(busy, router.route("busy", 0));
            }
        }
        assertNotSame(idle, router.route("idle", 0));
    }
}
