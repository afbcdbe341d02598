package dev.regop.runtime;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;

/** The events for Flight Recorder. They are only loaded once it has been started. */
final class Recorded {
    private Recorded() {}

    /** It must not name its subclasses: Flight Recorder cannot instrument one while it is being loaded for that. */
    @Category("regop")
    abstract static class OfPattern extends Event {
        @Label("Pattern")
        String pattern = "";

        @Label("Detail")
        String detail = "";
    }

    static void commit(Incident kind, String pattern, String detail) {
        OfPattern event =
                switch (kind) {
                    case PROMOTION -> new Promotion();
                    case GENERATION_FAILURE -> new GenerationFailure();
                    case HAND_OVER -> new HandOver();
                    case LIMIT -> new Limit();
                };
        event.pattern = pattern;
        event.detail = detail;
        event.commit();
    }

    @Name("dev.regop.Promotion")
    @Label("Regex Promotion")
    @Description("A pattern has got generated code, or new code for other traffic")
    static final class Promotion extends OfPattern {}

    @Name("dev.regop.GenerationFailure")
    @Label("Regex Failure to Generate")
    @Description("A hot pattern stays without generated code")
    static final class GenerationFailure extends OfPattern {}

    @Name("dev.regop.HandOver")
    @Label("Regex Hand-Over")
    @Description("An engine has left a search to another")
    static final class HandOver extends OfPattern {}

    @Name("dev.regop.Limit")
    @Label("Regex Limit")
    @Description("A search has been stopped by a MatchLimitException")
    static final class Limit extends OfPattern {}
}
