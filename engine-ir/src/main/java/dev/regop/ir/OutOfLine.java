package dev.regop.ir;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * HotSpot is never to inline this method. It heeds no annotation outside the JDK, so the build makes the method too long.
 * The module's pom must run that step.
 *
 * <p>Code that all patterns share is compiled again whenever one of them takes a new way through it. As one piece that takes
 * half a second, during which nothing else of the program is optimised. Cut at these marks, it takes a few milliseconds.
 */
@Target(ElementType.METHOD)
public @interface OutOfLine {}
