package dev.regop.benchmarks.cliffs;

import java.util.regex.MatchResult;

/** A pattern and its latest matcher, on either engine. The two have the same methods, but no type in common. */
interface Api {
    void newMatcher(CharSequence text);

    String[] split(CharSequence text);

    boolean find();

    boolean matches();

    boolean lookingAt();

    boolean hitEnd();

    void region(int from, int to);

    String replaceAll(String replacement);

    String replaceFirst(String replacement);

    void appendReplacement(StringBuilder out, String replacement);

    MatchResult result();

    final class Jdk implements Api {
        private final java.util.regex.Pattern pattern;
        private java.util.regex.Matcher matcher;

        Jdk(String regex) {
            pattern = java.util.regex.Pattern.compile(regex);
            matcher = pattern.matcher("");
        }

        @Override
        public void newMatcher(CharSequence text) {
            matcher = pattern.matcher(text);
        }

        @Override
        public String[] split(CharSequence text) {
            return pattern.split(text);
        }

        @Override
        public boolean find() {
            return matcher.find();
        }

        @Override
        public boolean matches() {
            return matcher.matches();
        }

        @Override
        public boolean lookingAt() {
            return matcher.lookingAt();
        }

        @Override
        public boolean hitEnd() {
            return matcher.hitEnd();
        }

        @Override
        public void region(int from, int to) {
            matcher.region(from, to);
        }

        @Override
        public String replaceAll(String replacement) {
            return matcher.replaceAll(replacement);
        }

        @Override
        public String replaceFirst(String replacement) {
            return matcher.replaceFirst(replacement);
        }

        @Override
        public void appendReplacement(StringBuilder out, String replacement) {
            matcher.appendReplacement(out, replacement);
        }

        @Override
        public MatchResult result() {
            return matcher;
        }
    }

    final class Regop implements Api {
        private final dev.regop.Pattern pattern;
        private dev.regop.Matcher matcher;

        Regop(String regex) {
            pattern = dev.regop.Pattern.compile(regex);
            matcher = pattern.matcher("");
        }

        @Override
        public void newMatcher(CharSequence text) {
            matcher = pattern.matcher(text);
        }

        @Override
        public String[] split(CharSequence text) {
            return pattern.split(text);
        }

        @Override
        public boolean find() {
            return matcher.find();
        }

        @Override
        public boolean matches() {
            return matcher.matches();
        }

        @Override
        public boolean lookingAt() {
            return matcher.lookingAt();
        }

        @Override
        public boolean hitEnd() {
            return matcher.hitEnd();
        }

        @Override
        public void region(int from, int to) {
            matcher.region(from, to);
        }

        @Override
        public String replaceAll(String replacement) {
            return matcher.replaceAll(replacement);
        }

        @Override
        public String replaceFirst(String replacement) {
            return matcher.replaceFirst(replacement);
        }

        @Override
        public void appendReplacement(StringBuilder out, String replacement) {
            matcher.appendReplacement(out, replacement);
        }

        @Override
        public MatchResult result() {
            return matcher;
        }
    }
}
