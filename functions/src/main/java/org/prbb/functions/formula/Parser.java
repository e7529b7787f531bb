package org.prbb.functions.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prbb.functions.formula.Node.Chain;
import org.prbb.functions.formula.Node.Constant;
import org.prbb.functions.formula.Node.Dimension;
import org.prbb.functions.formula.Node.Index;
import org.prbb.functions.formula.Node.Loop;
import org.prbb.functions.formula.Node.Step;
import org.prbb.functions.formula.Node.Variable;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * expression = term {("+" | "-") term}
 * term       = factor {("*" | "/") factor}
 * factor     = ("+" | "-") factor | atom ["^" factor]
 * atom       = number | name | "x[" expression "]" | "(" expression ")"
 *            | function "(" expression {"," expression} ")"
 *            | ("sum" | "prod") "(" [name "=" expression ".." expression ","] expression ")"
 * </pre>
 */
final class Parser {
    static final int MAX_LENGTH = 20_000;
    static final int MAX_NESTING = 50;
    static final int MAX_LOOPS = 6;

    private static final List<String> IMPLIED_INDICES = List.of("i", "j", "k");
    private static final Pattern RESERVED = Pattern.compile("n|e|pi|sum|prod|product|x_?\\d*");
    private static final Pattern NUMBERED_VARIABLE = Pattern.compile("x_?(\\d{1,9})");

    private final Tokens tokens;
    private final List<String> indices = new ArrayList<>();
    private int nesting;
    private boolean inIndex;

    private Parser(String formula) {
        tokens = new Tokens(formula);
    }

    static Node parse(String formula) {
        if (formula.length() > MAX_LENGTH) {
            throw new FormulaException(
                    MAX_LENGTH + 1,
                    "a formula may have at most " + MAX_LENGTH + " characters; use sum(...) or a plug-in");
        }
        Parser parser = new Parser(formula);
        Node tree = parser.expression();
        parser.tokens.end();
        return tree;
    }

    private Node expression() {
        return chain(this::term, Map.of("+", Operation.ADD, "-", Operation.SUBTRACT));
    }

    private Node term() {
        return chain(this::factor, Map.of("*", Operation.MULTIPLY, "/", Operation.DIVIDE));
    }

    private Node chain(Supplier<Node> operand, Map<String, Operation> operators) {
        Node first = operand.get();
        List<Step> steps = new ArrayList<>();
        while (operators.containsKey(tokens.peek(0).text())) {
            steps.add(
                    new Step(Objects.requireNonNull(operators.get(tokens.take().text())), operand.get()));
        }
        return Chain.of(first, steps);
    }

    /** Every way in which the grammar recurses passes through here. */
    private Node factor() {
        if (nesting++ > MAX_NESTING) {
            throw tokens.peek(0).fault("a formula may nest at most " + MAX_NESTING + " deep; use fewer brackets");
        }
        Node factor =
                tokens.skip("-") ? apply(Operation.NEGATE, factor(), null) : tokens.skip("+") ? factor() : power();
        nesting--;
        return factor;
    }

    private Node power() {
        Node base = atom();
        Token next = tokens.peek(0);
        if (next.kind() == Token.Kind.NUMBER || next.kind() == Token.Kind.NAME || next.is("(")) {
            throw next.fault("an operator is missing before " + next + "; write a product with *, as in 2 * x[1]");
        }
        return tokens.skip("^") ? apply(Operation.POW, base, factor()) : base;
    }

    private static Node apply(Operation operation, Node first, @Nullable Node second) {
        return Chain.of(first, List.of(new Step(operation, second)));
    }

    private Node atom() {
        Token token = tokens.take();
        if (token.kind() == Token.Kind.NAME) {
            return named(token);
        }
        if (token.kind() == Token.Kind.NUMBER) {
            double value = Double.parseDouble(token.text());
            if (Double.isInfinite(value)) {
                throw token.fault(token + " is too large; numbers end at 1.7e308");
            }
            return new Constant(value);
        }
        if (!token.is("(")) {
            throw token.fault("expected a number, a name or '(', but found " + token);
        }
        Node inner = expression();
        tokens.close(token);
        return inner;
    }

    private Node named(Token name) {
        if (indices.contains(name.text())) {
            return new Index(indices.indexOf(name.text()));
        }
        if (name.is("x") || NUMBERED_VARIABLE.matcher(name.text()).matches()) {
            return variable(name);
        }
        return switch (name.text()) {
            case "n" -> new Dimension();
            case "pi" -> new Constant(Math.PI);
            case "e" -> new Constant(Math.E);
            case "sum" -> loop(name, false);
            case "prod", "product" -> loop(name, true);
            default -> call(name, function(name).orElseThrow(() -> unknown(name)));
        };
    }

    private Node variable(Token name) {
        if (inIndex) {
            throw name.fault("an index or range cannot depend on x; use numbers, n and the indices of sums");
        }
        Matcher numbered = NUMBERED_VARIABLE.matcher(name.text());
        if (numbered.matches()) {
            return new Variable(new Constant(Integer.parseInt(numbered.group(1))), name.column());
        }
        Token open = tokens.peek(0);
        tokens.expect("[", "after x, as in x[1] or sum(x[i])");
        Node index = index();
        tokens.close(open);
        return new Variable(index, name.column());
    }

    /** An expression free of x, which can therefore be checked before any run. */
    private Node index() {
        boolean outer = inIndex;
        inIndex = true;
        Node index = expression();
        inIndex = outer;
        return index;
    }

    private Node call(Token name, Operation function) {
        Token open = open(name);
        Node first = expression();
        List<Step> steps = new ArrayList<>();
        while (function.arity == 2 && tokens.skip(",")) {
            steps.add(new Step(function, expression()));
        }
        tokens.close(open);
        if (function.arity == 1) {
            return apply(function, first, null);
        }
        boolean takesMore = function == Operation.MIN || function == Operation.MAX;
        if (steps.isEmpty() || (steps.size() > 1 && !takesMore)) {
            throw name.fault(name + " takes two arguments" + (takesMore ? " or more" : "") + ", as in " + name.text()
                    + "(a, b)");
        }
        return Chain.of(first, steps);
    }

    private Node loop(Token name, boolean product) {
        if (indices.size() == MAX_LOOPS) {
            throw name.fault("sums and products may nest at most " + MAX_LOOPS + " deep; use a plug-in");
        }
        Token open = open(name);
        Node from = new Constant(1);
        Node to = new Dimension();
        if (tokens.peek(1).is("=")) {
            String index = freeName(tokens.take());
            tokens.take();
            from = index();
            tokens.expect("..", "in the range, as in sum(i = 1..n-1, x[i])");
            to = index();
            tokens.expect(",", "after the range, as in sum(i = 1..n-1, x[i])");
            indices.add(index);
        } else {
            indices.add(IMPLIED_INDICES.stream()
                    .filter(index -> !indices.contains(index))
                    .findFirst()
                    .orElseThrow(() -> name.fault("i, j and k are in use; name the index, as in sum(m = 1..n, x[m])")));
        }
        Node body = expression();
        tokens.close(open);
        indices.remove(indices.size() - 1);
        return new Loop(product, from, to, body, name.column());
    }

    private String freeName(Token name) {
        if (name.kind() != Token.Kind.NAME
                || indices.contains(name.text())
                || RESERVED.matcher(name.text()).matches()
                || function(name).isPresent()) {
            throw name.fault(name + " already has a meaning here; give the index another name");
        }
        return name.text();
    }

    private Token open(Token name) {
        Token open = tokens.peek(0);
        tokens.expect("(", "after " + name);
        return open;
    }

    private static Optional<Operation> function(Token name) {
        return Operation.FUNCTIONS.stream()
                .filter(function -> name.is(function.word()))
                .findFirst();
    }

    private FormulaException unknown(Token name) {
        if (tokens.peek(0).is("(")) {
            String known = Operation.FUNCTIONS.stream().map(Operation::word).collect(Collectors.joining(", "));
            return name.fault("unknown function " + name + "; use one of sum, prod, " + known);
        }
        String known =
                Stream.concat(indices.stream(), Stream.of("n", "pi", "e")).collect(Collectors.joining(", "));
        return name.fault("unknown name " + name + "; use x[...], " + known + ", or make it an index with sum("
                + name.text() + " = 1..n, ...)");
    }
}
