package dev.regop.conformance.generate;

import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Nodes;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Makes subjects for one pattern: texts that it is likely to match, near misses, and noise. */
public final class Subjects {
    private static final int MAX_SAMPLE = 2_000;
    private static final int MAX_CALLS = 4;
    private static final List<Mode> MODES = List.of(Mode.FIND, Mode.FIND, Mode.LOOKING_AT, Mode.MATCHES);
    private static final List<String> TERMINATORS = List.of("\n", "\n", "\r\n", "\r", "\u0085", "\u2028", "\u2029");

    private final Dice dice;
    private final Node root;
    private final List<Integer> alphabet = new ArrayList<>(Alphabets.codePoints("aab "));
    private final IdentityHashMap<CodePointSet, List<Integer>> members = new IdentityHashMap<>();
    private final Map<Integer, String> captured = new HashMap<>();
    private int callsLeft;

    public Subjects(Dice dice, Regex regex) {
        this.dice = dice;
        this.root = regex.parse().root();
        // Taken from the text and not from the tree, so that a character which the parser lost still turns up.
        regex.text().codePoints().distinct().forEach(c -> {
            if ("()[]{}|*+?\\".indexOf(c) < 0) {
                alphabet.add(c);
            }
            if (c >= 128 || c < ' ') {
                alphabet.add(Character.toUpperCase(c));
                Alphabets.relativesOf(c).stream().filter(r -> dice.percent(25)).forEach(alphabet::add);
            }
        });
    }

    /** Any kind of search of {@code text}, sometimes in a region with any bounds. */
    public Input input(String text) {
        Mode mode = dice.oneOf(MODES);
        if (dice.percent(70)) {
            return Input.whole(text, mode);
        }
        if (dice.percent(50)) {
            String before = noise(2);
            String padded = before + text + noise(2);
            int from = before.length();
            return new Input(padded, from, from + text.length(), dice.percent(50), dice.percent(50), mode);
        }
        int from = dice.below(text.length() / 2 + 1);
        return new Input(text, from, dice.between(from, text.length()), dice.percent(50), dice.percent(50), mode);
    }

    public String shortText(int maxLength) {
        String text =
                switch (dice.below(10)) {
                    case 0 -> noise(6);
                    case 1, 2 -> damaged(sample());
                    case 3, 4 -> noise(3) + sample() + noise(3);
                    case 5 -> damaged(sample()) + noise(1) + sample();
                    default -> sample();
                };
        return text.substring(0, Math.min(text.length(), maxLength));
    }

    /** Hundreds to thousands of chars of filler, with matches and near misses planted in it. */
    public String longText() {
        int length = dice.between(200, dice.percent(30) ? 6_000 : 1_200);
        String filler = dice.oneOf(List.of("~", "mnop qr\n", "the Quick 12, ", "\u0436\u0161 ")) + noise(3);
        int gap = dice.oneOf(List.of(8, 70, 600, length));
        StringBuilder text = new StringBuilder(dice.percent(25) ? sample() : "");
        while (text.length() < length) {
            text.append(dice.join(0, gap, "", () -> Character.toString(dice.codePointOf(filler))));
            String planted = dice.percent(50) ? sample() : damaged(sample());
            text.append(dice.percent(5) ? planted.repeat(dice.below(1 + 300 / (1 + planted.length()))) : planted);
        }
        text.append(dice.percent(50) ? noise(40) : "");
        if (dice.percent(50)) {
            // One wider char would change how the whole String is stored.
            for (int i = 0; i < text.length(); i++) {
                text.setCharAt(i, (char) (text.charAt(i) & 0xFF));
            }
        }
        return text.toString();
    }

    public String noise(int maxLength) {
        return dice.join(0, maxLength, "", this::character);
    }

    private String character() {
        return dice.percent(4)
                ? dice.oneOf(TERMINATORS)
                : Character.toString(dice.oneOf(dice.percent(85) ? alphabet : Alphabets.ALL));
    }

    private String damaged(String text) {
        int at = dice.below(text.length() + 1);
        String before = text.substring(0, at);
        String after = text.substring(Math.min(text.length(), at + dice.below(2)));
        return switch (dice.below(8)) {
            case 0 -> before;
            case 1 -> before + after;
            case 2 -> before + after.toUpperCase(Locale.ROOT);
            case 3 -> Normalizer.normalize(text, dice.percent(50) ? Normalizer.Form.NFD : Normalizer.Form.NFC) + after;
            default -> before + character() + after;
        };
    }

    /** The text of one random path through the pattern. Assertions may still refuse it. */
    private String sample() {
        StringBuilder out = new StringBuilder();
        captured.clear();
        callsLeft = MAX_CALLS;
        sample(root, out);
        return out.toString();
    }

    private void sample(Node node, StringBuilder out) {
        if (node instanceof Node.Exact exact) {
            out.append(exact.text());
        } else if (node instanceof Node.AnyOf anyOf) {
            out.append(memberOf(anyOf.set()));
        } else if (node instanceof Node.Composed composed) {
            String member = memberOf(composed.set());
            out.append(dice.percent(50) ? member : Normalizer.normalize(member, Normalizer.Form.NFD));
        } else if (node instanceof Node.Branch branch) {
            sample(dice.oneOf(branch.choices()), out);
        } else if (node instanceof Node.Repeat repeat) {
            long count = Math.min(repeat.max(), (long) repeat.min() + dice.below(dice.percent(5) ? 12 : 4));
            for (int i = 0; i < Math.min(count, 100) && out.length() < MAX_SAMPLE; i++) {
                sample(repeat.body(), out);
            }
        } else if (node instanceof Node.Group group) {
            int start = out.length();
            sample(group.body(), out);
            captured.put(group.number(), out.substring(start));
        } else if (node instanceof Node.BackReference reference) {
            String copy = captured.getOrDefault(reference.group(), "");
            boolean recase = reference.folding() != CaseFolding.NONE && dice.percent(50);
            out.append(recase ? copy.toUpperCase(Locale.ROOT) : copy);
        } else if (node instanceof Node.Conditional conditional) {
            boolean holds = conditional.test() instanceof Node.StateTest test
                    ? captured.containsKey(test.group())
                    : dice.percent(50);
            sample(holds ? conditional.yes() : conditional.no(), out);
        } else if (node instanceof Node.Call call) {
            if (callsLeft-- > 0) {
                sample(Nodes.callee(root, call), out);
            }
        } else if (node instanceof Node.Assertion assertion) {
            boolean atLine = assertion.anchor() != Anchor.TEXT_START && assertion.anchor() != Anchor.TEXT_END;
            out.append(atLine && dice.percent(30) ? dice.oneOf(TERMINATORS) : "");
        } else if (!(node instanceof Node.Look look) || dice.percent(look.negated() ? 15 : 65)) {
            node.children().forEach(child -> sample(child, out));
        }
    }

    private String memberOf(CodePointSet set) {
        if (set.isEmpty()) {
            return "";
        }
        List<Integer> known = members.computeIfAbsent(
                set, key -> alphabet.stream().filter(set::contains).toList());
        if (!known.isEmpty() && dice.percent(80)) {
            return Character.toString(dice.oneOf(known));
        }
        int unusual = dice.oneOf(Alphabets.ALL);
        int range = dice.below(set.rangeCount());
        return Character.toString(
                set.contains(unusual) ? unusual : dice.percent(50) ? set.first(range) : set.last(range));
    }
}
