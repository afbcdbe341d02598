package dev.regop.agent.jdk;

/** The members of the JDK's class that the bridge uses. */
class IntHashSet {
    public native void clear();
}
