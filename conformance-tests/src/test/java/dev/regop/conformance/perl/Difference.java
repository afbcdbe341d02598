package dev.regop.conformance.perl;

import dev.regop.conformance.perl.Answer.Kind;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which regop's answer may differ from perl's, each with its sign. docs/perl-differences.md has them all. */
public enum Difference {
    NOT_SUPPORTED,
    MALFORMED,

    // Perl gives no steady answer here, so no rewording could be trusted.
    ATOMIC_IN_LOOKBEHIND,

    // Perl itself gives regop's answer to an equivalent pattern.
    QUOTING,
    TRIE,
    KEEP_IN_ALPHABETIC_ATOMIC,
    PROPERTY_IN_EXTENDED_CLASS,
    RANGE_OF_ONE,
    LOOKAROUND_CONDITION,
    MODIFIER_IN_CONDITIONAL,
    SIMPLE_LOOP,
    STALE_GROUP,
    START_SEARCH,
    JOINED_LITERALS,
    SEVERAL_AT_ONCE,

    // There is no equivalent pattern, but the difference goes when the construct does.
    VERB_IN_LOOKAROUND,
    THEN_AFTER_ALTERNATION,
    THEN_WITH_OTHER_VERB,
    ACCEPT_IN_LOOP,
    ACCEPT_IN_ATOMIC,
    KEEP_IN_ATOMIC,
    LATE_LAST_MATCH_END,
    CALL_IN_LOOKBEHIND,
    EMPTY_CLASS_IN_LOOP,
    FOLD_IN_EXTENDED_CLASS,
    ENDLESS_RECURSION,
    CLUSTER;

    static Optional<Difference> explaining(Evidence evidence) {
        if (evidence.ours().kind() == Kind.REFUSED) {
            return Stream.of(NOT_SUPPORTED, MALFORMED)
                    .filter(refusal -> refusal.shows(evidence))
                    .findFirst();
        }
        return Arrays.stream(values())
                .filter(difference -> difference.shows(evidence))
                .findFirst();
    }

    private boolean shows(Evidence evidence) {
        Suspects suspects = new Suspects(evidence);
        return switch (this) {
            case NOT_SUPPORTED -> Unsupported.explains(evidence);
            case MALFORMED ->
                evidence.ours().message().startsWith("\\g{ is not closed")
                        || evidence.ours().message().startsWith("A group that is a condition")
                        || evidence.ours().message().startsWith("\\K cannot be repeated")
                        || evidence.ours().message().matches("The character name '([0-9A-F]{5}|\\\\n)' .*");
            case ATOMIC_IN_LOOKBEHIND -> evidence.vanishesWithout(suspects.atomicsInLookbehinds());
            case QUOTING -> evidence.perlAgreesAfter(Rewording.NO_QUOTING);
            case TRIE -> evidence.perlAgreesAfter(Rewording.NO_TRIES);
            case KEEP_IN_ALPHABETIC_ATOMIC -> evidence.perlAgreesAfter(Rewording.SHORT_ATOMIC);
            case PROPERTY_IN_EXTENDED_CLASS -> evidence.perlAgreesAfter(Rewording.SMALL_PREFIXES);
            case RANGE_OF_ONE -> evidence.perlAgreesAfter(Rewording.NO_RANGES_OF_ONE);
            case LOOKAROUND_CONDITION -> evidence.perlAgreesAfter(Rewording.PLAIN_CONDITIONS);
            case MODIFIER_IN_CONDITIONAL -> evidence.perlAgreesAfter(Rewording.ENCLOSED_CONDITIONALS);
            case SIMPLE_LOOP -> evidence.perlAgreesAfter(Rewording.GENERAL_LOOPS);
            case STALE_GROUP -> evidence.perlAgreesAfter(Rewording.RESTORED_GROUPS);
            case START_SEARCH -> evidence.perlAgreesAfter(Rewording.EVERY_START);
            case JOINED_LITERALS -> evidence.perlAgreesAfter(Rewording.SEPARATE_LITERALS);
            case SEVERAL_AT_ONCE -> Rewording.combinations().anyMatch(evidence::perlAgreesAfter);
            case VERB_IN_LOOKAROUND -> evidence.vanishesWithout(suspects.cutsInLookarounds());
            case THEN_AFTER_ALTERNATION -> evidence.vanishesWithout(suspects.thensAfterAlternations());
            case THEN_WITH_OTHER_VERB -> evidence.vanishesWithout(suspects.thensWithOtherCuts());
            case ACCEPT_IN_LOOP -> evidence.vanishesWithout(suspects.acceptsInLoops());
            case ACCEPT_IN_ATOMIC -> evidence.vanishesWithout(suspects.acceptsInAtomics());
            case KEEP_IN_ATOMIC -> evidence.vanishesWithout(suspects.keepsInAtomics());
            case LATE_LAST_MATCH_END -> evidence.vanishesWithout(suspects.lateLastMatchEnds());
            case CALL_IN_LOOKBEHIND -> evidence.vanishesWithout(suspects.refusedCallsInLookbehinds());
            case ENDLESS_RECURSION -> evidence.vanishesWithout(suspects.callsThatOneEngineSkips());
            case EMPTY_CLASS_IN_LOOP -> evidence.vanishesWithout(suspects.emptyClassesThatPanic());
            case FOLD_IN_EXTENDED_CLASS -> evidence.vanishesWithout(suspects.extendedClassesOfOneLongFold());
            case CLUSTER -> evidence.vanishesWithout(suspects.disputedClusters());
        };
    }
}
