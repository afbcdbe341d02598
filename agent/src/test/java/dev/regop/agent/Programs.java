package dev.regop.agent;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Small programs that know nothing of regop. The argument names the method to run. */
@SuppressWarnings({"UnnecessaryStringBuilder", "InvalidPatternSyntax"}) // Both are under test.
final class Programs {
    static final String DEEP = "(?:a|b)*";
    static final String SLOW = "(?:\\w+ ?){1,40}";
    static final String LEAKY = "(?!(a))|a";
    static final String RUNAWAY = "((a+)+)+\\2\\1[bc]";
    static final String ODD = "\"\n\\\\\u0001\uD800";
    static final String PAIR = "(\\w+)=(\\d+)";

    private Programs() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        Programs.class.getDeclaredMethod(args[0]).invoke(null);
    }

    private static void print(Supplier<Object> work) {
        try {
            System.out.println(work.get());
        } catch (StackOverflowError e) {
            System.out.println("overflow");
        } catch (RuntimeException e) {
            System.out.println(e.getMessage());
        }
    }

    static void deep() {
        print(() -> "ab".repeat(100_000).matches(DEEP));
    }

    static void hostile() {
        deep();
        print(() -> Pattern.matches(DEEP, new StringBuilder("ab".repeat(100_000))));
        print(() -> ("confidential".repeat(20) + "!").matches(SLOW));
        print(() -> new Scanner("ab".repeat(100_000) + "!")
                .findWithinHorizon(DEEP + "!", 0)
                .length());
        print(() -> Pattern.compile(ODD).matcher("confidential").find());
    }

    static void runaway() {
        Matcher matcher = Pattern.compile(RUNAWAY).matcher("a".repeat(200) + "-b");
        print(matcher::lookingAt);
        print(matcher::group);
        print(() -> matcher.reset("aaab").matches());
    }

    /** The JDK leaves a group set, and must go on doing so however hot the pattern gets. */
    static void hot() {
        Pattern leaky = Pattern.compile(LEAKY);
        Pattern streamed = Pattern.compile("[a-z]+;");
        long sum = 0;
        for (int i = 0; i < 100_000; i++) {
            Matcher leak = leaky.matcher("a");
            sum += leak.find() ? leak.end(1) : 0;
            sum += ("retries=" + i).replaceAll(PAIR, "$2").length();
            Matcher stream = streamed.matcher(i % 3 == 0 ? "token;" : "token");
            sum += stream.lookingAt() || stream.hitEnd() ? 1 : 0;
            sum += Pattern.compile("[a-y]+").matcher(new StringBuilder("token")).matches() ? 1 : 0;
        }
        System.out.println(sum);
    }

    static void hotThenDeep() {
        hot();
        deep();
    }

    /** The pattern that {@link OtherAgent} runs on each class's name gets hot outside its transformer. */
    static void heatThenDeep() {
        for (int i = 0; i < 100_000; i++) {
            Pattern.matches(OtherAgent.NAMES, "java/lang/SomePrograms");
        }
        hotThenDeep();
    }

    static void hotThenOnceMore() {
        hot();
        print(() -> "a".matches(LEAKY));
    }

    /** The report drops a pattern that is still held, and lists its text anew. */
    static void droppedThenDeep() {
        Pattern held = Pattern.compile(DEEP);
        for (int i = 0; i < 12_000; i++) {
            Pattern.matches("x" + i, "x");
        }
        print(() -> Pattern.compile(DEEP));
        print(() -> held.matcher("ab".repeat(100_000)).matches());
    }

    static void overwrite() throws IOException {
        Files.write(Path.of(System.getProperty("jar")), new byte[1]);
        deep();
    }

    /** Long enough for a rescue, and short enough for the JDK. */
    static void tracesOfRescues() {
        String text = "a".repeat(300) + "!";
        Matcher resumed = Pattern.compile("a*a*b|a{2}").matcher(text);
        print(() -> resumed.matches() + " " + resumed.find() + " " + resumed.start());
        Matcher anchored = Pattern.compile("(?:^)a*a*b").matcher(text);
        print(() -> anchored.find() + " " + anchored.hitEnd());
    }

    static void printReport() throws IOException {
        System.out.print(Files.readString(Path.of(System.getProperty("report"))));
    }

    static void splits() {
        for (String regex :
                List.of("", "\\s*,\\s*", ",*", "(?=,)", "(?<=a)", "\\b", "\\G..", "(?<=\\Ga)", "^|$", "(,)|x*")) {
            Pattern pattern = Pattern.compile(regex);
            for (String text : List.of("", ",", "a", ",a , b,,", "aa,a", "xa,\u00e9,\u0436,", "a,".repeat(300))) {
                for (int limit = -1; limit <= 3; limit++) {
                    System.out.println(Arrays.toString(pattern.split(text, limit)) + pattern.split(text, limit).length);
                }
            }
        }
    }

    static void few() {
        print(() -> Pattern.compile(LEAKY).matcher("a").replaceAll("<$1>"));
        print(() -> "a=1 b=22".replaceAll(PAIR, "$2"));
    }

    static void threads() {
        Pattern pair = Pattern.compile(PAIR);
        print(() -> IntStream.range(0, 400_000)
                .parallel()
                .filter(i -> pair.matcher("key" + i + "=" + i).replaceAll("$2").equals("" + i))
                .count());
    }

    static void edges() throws IOException, ClassNotFoundException {
        print(() -> Pattern.compile("a(b"));
        print(() -> "a".replaceAll("a", "$2"));
        print(() -> Pattern.compile("a+").matcher("b").group());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(Pattern.compile("a(?i)b+", Pattern.DOTALL));
        }
        System.out.println(Arrays.toString(bytes.toByteArray()));
        Pattern read = (Pattern) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        print(() -> read.matcher("AB aBb").replaceAll("-") + read.flags());
        StringBuilder edited = new StringBuilder("aB");
        Matcher live = read.matcher(edited);
        print(live::find);
        edited.setCharAt(1, '-');
        print(live::hitEnd);
        print(() -> Pattern.class.getModule().isOpen("java.util.regex", Programs.class.getModule()));
        print(() -> String.class.getModule().isOpen("java.lang", Programs.class.getModule()));
    }

    /** The first use of regop comes with almost no stack left. */
    static void outOfStack() {
        Pattern deep = Pattern.compile(DEEP);
        print(() -> onTheWayBack(deep, "ab".repeat(100_000)));
    }

    @SuppressWarnings("InfiniteRecursion")
    private static boolean onTheWayBack(Pattern deep, String text) {
        try {
            return onTheWayBack(deep, text);
        } catch (StackOverflowError e) {
            return deep.matcher(text).matches();
        }
    }

    static void flood() {
        for (int i = 0; i < 200_000; i++) {
            Pattern.matches("[a-z]+" + i + "x".repeat(200), "abc");
        }
        deep();
    }

    /** The JDK reads its logging's settings once, so the agent must not have made it do that. */
    static void lateLogging() {
        hostile();
        System.setProperty("java.util.logging.manager", LateManager.class.getName());
        print(() -> java.util.logging.LogManager.getLogManager() instanceof LateManager);
    }

    public static final class LateManager extends java.util.logging.LogManager {}

    static void ownRegop() {
        deep();
        print(() -> dev.regop.Pattern.compile(PAIR).matcher("a=1").matches());
    }

    static void waitForInput() throws IOException {
        deep();
        System.in.read();
    }
}
