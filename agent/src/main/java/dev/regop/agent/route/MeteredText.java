package dev.regop.agent.route;

import org.jspecify.annotations.Nullable;

/** The text as the JDK's engine sees it. That engine has no limit of its own, but work that grows with the text must read it. */
final class MeteredText implements CharSequence {
    static final long NO_DEADLINE = 0;

    /** The clock is looked at after so many reads. */
    private static final int GRANT = 1 << 15;

    /** The reads that are allowed before a search counts as a stall. */
    private static final int LEAST_READS = GRANT;

    private static final int READS_PER_CHAR = 64;

    /** The same where a rescue might change the answer. */
    private static final int PATIENT_LEAST_READS = 1 << 22;

    private static final int PATIENT_READS_PER_CHAR = 256;

    private static final int FREE_READS = 1 << 10;

    private final CharSequence text;

    /** The same text if it is a string, which then takes no test of its class for each read. */
    private final @Nullable String string;

    private final long allowance;
    private final long deadline;
    private long granted = GRANT;
    private int left = GRANT;

    /** Ends a search that has used up its allowance or its time. */
    static final class Stall extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stall() {
            super(null, null, false, false);
        }
    }

    MeteredText(CharSequence text, long allowance, long deadline) {
        this.text = text;
        string = text instanceof String value ? value : null;
        this.allowance = allowance;
        this.deadline = deadline;
    }

    static long allowance(boolean isPatient, int chars) {
        return isPatient
                ? PATIENT_LEAST_READS + (long) PATIENT_READS_PER_CHAR * chars
                : LEAST_READS + (long) READS_PER_CHAR * chars;
    }

    /** Whether a loop of searches like this one, which has passed so many chars, could be quadratic. */
    boolean isDear(int passed) {
        return reads() > FREE_READS + (long) READS_PER_CHAR * passed;
    }

    static boolean isPast(long deadline) {
        return deadline != NO_DEADLINE && System.nanoTime() - deadline >= 0;
    }

    long reads() {
        return granted - left;
    }

    @Override
    public char charAt(int index) {
        if (--left < 0) {
            grant();
        }
        return string != null ? string.charAt(index) : text.charAt(index);
    }

    private void grant() {
        if (granted >= allowance || isPast(deadline)) {
            throw new Stall();
        }
        granted += GRANT;
        left += GRANT;
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
