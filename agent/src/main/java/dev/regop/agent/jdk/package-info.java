/**
 * The bridge. The build renames this package to {@code java.util.regex}, so its classes reach the fields of the JDK's.
 * They can see no other class of the agent. {@code Pattern}, {@code Matcher} and {@code IntHashSet} only declare what
 * {@code javap -p} shows of the JDK's classes, and are left out of the jar.
 */
@NullMarked
package dev.regop.agent.jdk;

import org.jspecify.annotations.NullMarked;
