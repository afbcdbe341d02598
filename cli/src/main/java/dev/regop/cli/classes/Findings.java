package dev.regop.cli.classes;

import dev.regop.cli.io.Terminal;
import dev.regop.cli.pattern.Place;
import dev.regop.cli.text.Printable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The patterns that a search of classes has found, and a count of what it had to leave out. */
public final class Findings {
    private final Terminal terminal;
    private final Map<Regex, Set<Place>> patterns = new LinkedHashMap<>();
    private int classes;
    private int callsNotConstant;
    private int skipped;

    Findings(Terminal terminal) {
        this.terminal = terminal;
    }

    void add(Regex regex, Place place) {
        patterns.computeIfAbsent(regex, unused -> new LinkedHashSet<>()).add(place);
    }

    void countClass() {
        classes++;
    }

    void countCallNotConstant() {
        callsNotConstant++;
    }

    /** Warns of a class, a method or an archive that is left out. */
    void skip(String name, String cause) {
        skipped++;
        terminal.complain(Printable.of(name + ": warning: skipped: " + cause));
    }

    /** In the order in which they were found. */
    public Map<Regex, Set<Place>> patterns() {
        return patterns;
    }

    public int classes() {
        return classes;
    }

    public int callsNotConstant() {
        return callsNotConstant;
    }

    public int skipped() {
        return skipped;
    }
}
