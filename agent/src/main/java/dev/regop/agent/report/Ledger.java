package dev.regop.agent.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The accounts of the report. When they are too many, the lighter half is dropped. A pattern that is still in use comes
 * back once it outweighs those.
 */
public final class Ledger {
    static final int MOST_ACCOUNTS = 10_000;
    static final int LONGEST_PATTERN = 16_384;
    private static final int MOST_CHARS = 4_000_000;

    private final Map<Key, Account> accounts = new ConcurrentHashMap<>();
    private long chars;
    private volatile long dropped;
    private volatile double heaviestDropped;
    private volatile @Nullable String failure;

    /** The length and the hash tell apart patterns that have been cut to the same start. */
    record Key(String start, int length, int hash, int flags) {
        // Those that a record is given would start the JDK's machinery for method handles.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key it
                    && hash == it.hash
                    && flags == it.flags
                    && length == it.length
                    && start.equals(it.start);
        }

        @Override
        public int hashCode() {
            return 31 * hash + flags;
        }
    }

    /** The weights are fixed first, since searches go on during a sort. */
    private record Weighed(Account account, double weight) implements Comparable<Weighed> {
        @Override
        public int compareTo(Weighed other) {
            return Double.compare(other.weight, weight);
        }
    }

    /** Loads what keeping accounts needs. Later the jar may be overwritten, or a search come from within that very loading. */
    public static void loadClasses() throws ClassNotFoundException {
        for (String name : List.of(
                Account.class.getName(),
                Key.class.getName(),
                Weighed.class.getName(),
                "java.util.concurrent.ThreadLocalRandom", // With the next, for a LongAdder that threads contend for.
                "java.util.concurrent.atomic.Striped64$Cell")) {
            Class.forName(name);
        }
    }

    /** Called while the pattern is being compiled. */
    public Account accountOf(String regex, int flags) {
        String start = regex.substring(0, Math.min(regex.length(), LONGEST_PATTERN));
        Key key = new Key(start, regex.length(), regex.hashCode(), flags);
        Account known = accounts.get(key);
        return known != null ? known : list(new Account(this, key, caller()));
    }

    void reconsider(Account account) {
        Account listed = accounts.get(account.key);
        if (listed == null && account.weight() > heaviestDropped) {
            listed = list(account);
        }
        if (listed != null && !listed.equals(account)) {
            account.moveTo(listed);
        }
    }

    private synchronized Account list(Account account) {
        Account known = accounts.get(account.key);
        if (known != null) {
            return known;
        }
        if (accounts.size() >= MOST_ACCOUNTS || chars >= MOST_CHARS) {
            dropLighterHalf();
        }
        account.isListed = true;
        accounts.put(account.key, account);
        chars += account.key.start().length();
        return account;
    }

    private void dropLighterHalf() {
        List<Account> all = heaviestFirst();
        heaviestDropped = all.get(all.size() / 2).weight();
        for (Account account : all.subList(all.size() / 2, all.size())) {
            accounts.remove(account.key);
            account.isListed = false;
            chars -= account.key.start().length();
        }
        dropped = dropped + all.size() - all.size() / 2;
    }

    List<Account> heaviestFirst() {
        List<Weighed> weighed = new ArrayList<>();
        for (Account account : accounts.values()) {
            weighed.add(new Weighed(account, account.weight()));
        }
        weighed.sort(null);
        List<Account> sorted = new ArrayList<>();
        for (Weighed each : weighed) {
            sorted.add(each.account);
        }
        return sorted;
    }

    long dropped() {
        return dropped;
    }

    void noteFailure(String cause) {
        failure = cause;
    }

    @Nullable
    String failure() {
        return failure;
    }

    private static String caller() {
        boolean hasLeftAgent = false;
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String type = frame.getClassName();
            boolean isRegex = type.startsWith("java.util.regex.") || type.equals("java.lang.String");
            if (hasLeftAgent && !isRegex) {
                String file = frame.getFileName() == null ? "Unknown Source" : frame.getFileName();
                String line = frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "";
                return type + "." + frame.getMethodName() + "(" + file + line + ")";
            }
            hasLeftAgent |= isRegex;
        }
        return "unknown";
    }
}
