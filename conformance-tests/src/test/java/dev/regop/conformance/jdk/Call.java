package dev.regop.conformance.jdk;

import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Literals;
import dev.regop.conformance.model.OverBudget;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A call of a {@code Matcher} method by name, which can be made on the JDK's class and on regop's alike. */
record Call(String name, List<Object> arguments) {
    /** The result of a call that returns its matcher. */
    static final Object ITSELF = "itself";

    private static final Map<Class<?>, Map<String, List<Method>>> METHODS = new ConcurrentHashMap<>();
    private static final List<String> REPLACEMENTS =
            List.of("", "x", "<$0>", "$1", "$2$1", "$11", "${n1}", "\\$", "$", "\\", "${", "${1}", "$x");

    /** Arguments that each engine needs its own copy of. */
    enum Own {
        BUILDER,
        BUFFER,
        PATTERN,
        FUNCTION,
        MOVING_FUNCTION
    }

    static Call of(String name, Object... arguments) {
        return new Call(name, List.of(arguments));
    }

    /** Reads {@code find} or {@code region(1,2)}. */
    static Call parse(String spelled) {
        String[] parts = spelled.split("[(,)]", 0);
        return new Call(
                parts[0], Arrays.stream(parts).skip(1).map(Call::parseArgument).toList());
    }

    private static Object parseArgument(String spelled) {
        if (spelled.matches("-?\\d+")) {
            return Integer.valueOf(spelled);
        } else if (spelled.matches("true|false")) {
            return Boolean.valueOf(spelled);
        }
        return spelled.matches("[A-Z_]+") ? Own.valueOf(spelled) : spelled;
    }

    static Call random(Dice dice, int length) {
        Object group = dice.percent(25) ? "n1" : (Object) dice.between(-1, 2);
        int index = dice.between(dice.percent(10) ? -1 : 0, length + (dice.percent(10) ? 1 : 0));
        Own sink = dice.percent(70) ? Own.BUILDER : Own.BUFFER;
        return switch (dice.below(30)) {
            case 0, 1, 2, 3, 4, 5, 6 -> of("find");
            case 7 -> of("find", index);
            case 8, 9 -> of("matches");
            case 10, 11 -> of("lookingAt");
            case 12, 13, 14 -> of("hitEnd");
            case 15, 16 -> of("requireEnd");
            case 17 -> of(dice.oneOf(List.of("start", "end", "group", "toMatchResult")));
            case 18 -> of(dice.oneOf(List.of("start", "end", "group")), group);
            case 19, 20 ->
                of("region", index, dice.between(Math.min(index, length), length + (dice.percent(5) ? 1 : 0)));
            case 21 -> of("useTransparentBounds", dice.percent(70));
            case 22 -> of("useAnchoringBounds", dice.percent(30));
            case 23 -> dice.percent(60) ? of("reset") : of("reset", dice.oneOf(List.of("", "ab", "a\nba")));
            case 24 -> of("usePattern", Own.PATTERN);
            case 25 -> of("appendReplacement", sink, dice.oneOf(REPLACEMENTS));
            case 26 -> of("appendTail", sink);
            case 27 ->
                of(
                        dice.percent(50) ? "replaceAll" : "replaceFirst",
                        dice.percent(25) ? Own.FUNCTION : dice.oneOf(REPLACEMENTS));
            case 28 -> of("results");
            default ->
                of(dice.oneOf(List.of(
                        "groupCount",
                        "regionStart",
                        "regionEnd",
                        "hasTransparentBounds",
                        "hasAnchoringBounds",
                        "hasMatch",
                        "namedGroups")));
        };
    }

    boolean isSearch() {
        return List.of("find", "matches", "lookingAt").contains(name);
    }

    /** Whether the running JDK has the method. */
    boolean isInJdk() {
        return !methodsNamed(java.util.regex.Matcher.class).isEmpty();
    }

    /** The result in a form that can be compared, or the class of the exception. */
    Object on(Object matcher, Object otherPattern) {
        Object[] values = arguments.stream().map(a -> value(a, otherPattern)).toArray();
        try {
            Object result = method(matcher.getClass(), values).invoke(matcher, values);
            if (matcher.equals(result)) {
                // The sink holds what appendReplacement wrote.
                return name.equals("appendReplacement") ? comparable(values[0]) : ITSELF;
            }
            return isSearch() && result.equals(true) ? Groups.of((MatchResult) matcher) : comparable(result);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof OverBudget jdkIsStuck) {
                throw jdkIsStuck;
            }
            return e.getCause().getClass();
        } catch (IllegalStateException | IndexOutOfBoundsException e) {
            return e.getClass();
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    @SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // The API under test takes both types.
    private static Object value(Object argument, Object otherPattern) {
        if (!(argument instanceof Own own)) {
            return argument;
        }
        return switch (own) {
            case BUILDER -> new StringBuilder();
            case BUFFER -> new StringBuffer();
            case PATTERN -> otherPattern;
            case FUNCTION -> (Function<MatchResult, String>) match -> match.start() + "$0";
            case MOVING_FUNCTION ->
                (Function<MatchResult, String>)
                        match -> of("find").on(match, otherPattern).toString();
        };
    }

    private Method method(Class<?> type, Object[] values) {
        return methodsNamed(type).stream()
                .filter(method -> takes(method, values))
                .findFirst()
                .orElseThrow();
    }

    private List<Method> methodsNamed(Class<?> type) {
        return METHODS.computeIfAbsent(
                        type, key -> Arrays.stream(type.getMethods()).collect(Collectors.groupingBy(Method::getName)))
                .getOrDefault(name, List.of());
    }

    private static boolean takes(Method method, Object[] values) {
        List<Class<?>> types = MethodType.methodType(void.class, method.getParameterTypes())
                .wrap()
                .parameterList();
        return types.size() == values.length
                && IntStream.range(0, values.length).allMatch(i -> types.get(i).isInstance(values[i]));
    }

    private static Object comparable(Object result) {
        if (result instanceof String[] pieces) {
            return comparable(Arrays.stream(pieces));
        }
        if (result instanceof Map<?, ?> map) {
            return new TreeMap<>(map); // The JDK's order changes from one process to the next.
        }
        if (result instanceof Stream<?> stream) {
            return stream.map(Call::comparable).toList();
        }
        if (result instanceof MatchResult match) {
            return Groups.of(match) + " " + comparable(match.group());
        }
        return result instanceof CharSequence text ? Literals.quote(text) : result == null ? "null" : result;
    }

    @Override
    public String toString() {
        return arguments.stream()
                .map(argument -> comparable(argument).toString())
                .collect(Collectors.joining(", ", name + "(", ")"));
    }
}
