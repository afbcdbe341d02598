package dev.regop.benchmarks.cliffs;

import dev.regop.benchmarks.Corpus;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One case: a pattern, an input, and a way of calling the API. Equal draws give equal texts. */
public record Draw(String flags, List<Piece> pieces, Noise noise, Fit fit, int length, Holder holder, Call call) {
    private static final int SHORTEST = 10;
    private static final int LONGEST = 1 << 20;

    /** What most of the input is. */
    enum Noise {
        PROSE(String.join("\n", Corpus.PROSE.lines(2000))),
        LOG(String.join("\n", Corpus.LOG.lines(2000))),
        CYRILLIC(shifted(PROSE.text));

        private final String text;

        Noise(String text) {
            this.text = text;
        }

        private static String shifted(String latin) {
            StringBuilder cyrillic = new StringBuilder();
            latin.chars().forEach(c -> cyrillic.append((char) (c >= 'a' && c <= 'z' ? c - 'a' + 'а' : c)));
            return cyrillic.toString();
        }
    }

    /** What is strewn into the noise. */
    enum Fit {
        OFTEN,
        SELDOM,
        /** The pattern's sample without its last char. */
        NEARLY,
        NEVER
    }

    /** The class of the input. */
    enum Holder {
        STRING,
        BUILDER,
        BUFFER,
        CHAR_BUFFER
    }

    public static Draw of(SplittableRandom random) {
        return new Draw(
                Piece.pick(List.of("", "", "", "", "(?i)", "(?s)", "(?m)", "(?iu)", "(?U)"), random),
                Stream.generate(() -> Piece.draw(random, 0))
                        .limit(random.nextInt(1, 6))
                        .toList(),
                Piece.pick(List.of(Noise.PROSE, Noise.PROSE, Noise.LOG, Noise.LOG, Noise.CYRILLIC), random),
                Piece.pick(List.of(Fit.values()), random),
                Piece.logUniform(SHORTEST, LONGEST, random),
                random.nextInt(4) > 0 ? Holder.STRING : Piece.pick(List.of(Holder.values()), random),
                Piece.pick(List.of(Call.values()), random));
    }

    public String regex() {
        return flags + Piece.join(pieces).regex();
    }

    String text() {
        String sample = Piece.join(pieces).sample();
        String strewn = fit == Fit.NEVER
                ? ""
                : fit == Fit.NEARLY && !sample.isEmpty() ? sample.substring(0, sample.length() - 1) : sample;
        int gap = fit == Fit.SELDOM ? 5000 : 60;
        StringBuilder text = new StringBuilder(fit == Fit.SELDOM ? "" : strewn);
        for (int at = 0; text.length() < length; at = (at + gap) % (noise.text.length() - gap)) {
            text.append(fit == Fit.OFTEN ? '\n' : ' ')
                    .append(noise.text, at, at + gap)
                    .append('\n')
                    .append(strewn);
        }
        return text.substring(0, length);
    }

    @SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // they are kinds of input
    CharSequence hold(String text) {
        return switch (holder) {
            case STRING -> text;
            case BUILDER -> new StringBuilder(text);
            case BUFFER -> new StringBuffer(text);
            case CHAR_BUFFER -> CharBuffer.wrap(text.toCharArray());
        };
    }

    /** With an eighth of the input, or null if it is short already. */
    @Nullable
    Draw shorter() {
        return length <= SHORTEST
                ? null
                : new Draw(flags, pieces, noise, fit, Math.max(SHORTEST, length / 8), holder, call);
    }

    /** Each differs from this one in one way. */
    List<Draw> simpler() {
        List<Draw> simpler = new ArrayList<>();
        for (int i = 0; pieces.size() > 1 && i < pieces.size(); i++) {
            List<Piece> fewer = new ArrayList<>(pieces);
            fewer.remove(i);
            simpler.add(new Draw(flags, fewer, noise, fit, length, holder, call));
        }
        simpler.add(new Draw("", pieces, noise, fit, length, holder, call));
        simpler.add(new Draw(flags, pieces, noise, fit, length, Holder.STRING, call));
        simpler.add(new Draw(flags, pieces, noise, fit, length, holder, Call.FIND));
        simpler.add(Objects.requireNonNullElse(shorter(), this));
        simpler.removeIf(this::equals);
        return simpler;
    }

    @Override
    public String toString() {
        String regex = regex();
        String shown = regex.length() > 120
                ? regex.substring(0, 80) + "..." + regex.substring(regex.length() - 30) + " (" + regex.length()
                        + " chars)"
                : regex;
        return (call + " on a " + holder + " of " + length + ", " + noise + ", " + fit + ": ").toLowerCase(Locale.ROOT)
                + shown;
    }
}
