package dev.regop.cli.classes;

/** A pattern in Java's syntax, with its flags. */
public record Regex(String text, int flags) {}
