package dev.regop.ir.program;

import dev.regop.ir.study.Length;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Printable;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Call;
import dev.regop.ir.tree.Node.Composed;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.StateTest;
import dev.regop.ir.tree.Node.Trie;
import dev.regop.ir.tree.Node.Unset;
import dev.regop.ir.tree.Node.Verb;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Lists a program: each regop's index, its name and operands, and in brackets where matching goes on. */
record ProgramPrinter(Program program) {
    private static final int WORDS_SHOWN = 8;

    String print() {
        StringBuilder out = new StringBuilder();
        Deque<Integer> operandEnds = new ArrayDeque<>();
        for (int index = 1; index < program.size(); index++) {
            Regop regop = program.at(index);
            while (!operandEnds.isEmpty() && operandEnds.peek() <= index) {
                operandEnds.pop();
            }
            out.append(String.format(Locale.ROOT, "%4d: ", index))
                    .append("  ".repeat(operandEnds.size()))
                    .append(describe(regop))
                    .append('(')
                    .append(regop.next)
                    .append(regop.otherwise == Regop.NONE ? "" : " else " + regop.otherwise)
                    .append(")\n");
            operandEnds.push(endOfOperand(index));
        }
        return out.toString();
    }

    private int endOfOperand(int index) {
        Regop regop = program.at(index);
        return switch (regop.op) {
            case BRANCH -> regop.next;
            case CURLYX, SUSPEND, IFMATCH, BEHIND -> regop.partner + 1;
            default -> index + 1;
        };
    }

    private static String describe(Regop regop) {
        Node node = regop.node;
        return switch (regop.op) {
            case EXACT -> "EXACT " + word(regop.text);
            case ANYOF -> "ANYOF" + regop.set;
            case TRIE -> "TRIE-EXACT " + words(((Trie) node).words());
            case COMPOSED -> "COMPOSED" + ((Composed) node).set();
            case CURLY -> runName(regop) + greed(regop) + " " + oneOf(regop.set);
            case CURLYX -> "CURLYX" + counts(regop) + greed(regop);
            case OPEN, CLOSE -> regop.op.name() + ((Group) node).number();
            case REF -> reference((BackReference) node);
            case ANCHOR -> ((Assertion) node).anchor().regop();
            case BOUND -> boundary((Boundary) node);
            case IFMATCH -> look((Look) node);
            case BEHIND -> look((Look) node) + "[-" + new Length(regop.min, regop.max) + "]";
            case UNSET -> "UNSET" + ((Unset) node).first() + ".." + ((Unset) node).last();
            case STATE -> stateTest((StateTest) node);
            case GOSUB -> "GOSUB" + ((Call) node).group();
            case VERB ->
                ((Verb) node).action() + (((Verb) node).name().isEmpty() ? "" : " " + word(((Verb) node).name()));
            case KEEPS, RETURN, CUTPOINT, END, NOTHING, TAIL, BRANCH, WHILEM, SUSPEND, SUCCEED, TOKEN, MEMO ->
                regop.op.name();
        };
    }

    private static String word(String text) {
        return "<" + Printable.of(text, "") + ">";
    }

    private static String words(List<String> words) {
        StringJoiner joined = new StringJoiner(" ");
        words.stream().limit(WORDS_SHOWN).forEach(word -> joined.add(word(word)));
        return joined + (words.size() > WORDS_SHOWN ? " and " + (words.size() - WORDS_SHOWN) + " more" : "");
    }

    private static String oneOf(CodePointSet set) {
        return set.isSingle() ? "EXACT " + word(Character.toString(set.min())) : "ANYOF" + set;
    }

    private static String runName(Regop run) {
        if (run.isCounted()) {
            return "CURLY" + counts(run);
        }
        return run.min == 0 ? "STAR" : "PLUS";
    }

    private static String counts(Regop loop) {
        return "{" + loop.min + "," + (loop.max == Node.UNBOUNDED ? "INFTY" : loop.max) + "}";
    }

    private static String greed(Regop loop) {
        return switch (loop.greed) {
            case GREEDY -> "";
            case LAZY -> " lazy";
            case POSSESSIVE -> " possessive";
        };
    }

    private static String reference(BackReference node) {
        return (node.folding() == CaseFolding.NONE ? "REF" : "REFF") + node.group();
    }

    private static String look(Look node) {
        return node.negated() ? "UNLESSM" : "IFMATCH";
    }

    private static String boundary(Boundary node) {
        return switch (node.sides()) {
                    case EDGE -> "BOUND ";
                    case NO_EDGE -> "NBOUND ";
                    case WORD_START -> "BOUND-START ";
                    case WORD_END -> "BOUND-END ";
                }
                + node.rule();
    }

    private static String stateTest(StateTest node) {
        return switch (node.question()) {
            case GROUP_SET -> "GROUPP" + node.group();
            case IN_CALL -> "INSUBP" + node.group();
            case IN_ANY_CALL -> "INSUBP";
            case NEVER -> "DEFINEP";
        };
    }
}
