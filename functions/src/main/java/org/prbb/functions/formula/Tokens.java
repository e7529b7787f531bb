package org.prbb.functions.formula;

import java.util.List;

/** The parser's place in a formula, and what it says when the next token is not the one it needs. */
final class Tokens {
    private final List<Token> tokens;
    private int next;

    Tokens(String formula) {
        tokens = Token.split(formula);
    }

    /** The token this far ahead: 0 is the next. */
    Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    Token take() {
        Token token = peek(0);
        next++;
        return token;
    }

    /** Takes the next token if it is this one. */
    boolean skip(String text) {
        boolean found = peek(0).is(text);
        next += found ? 1 : 0;
        return found;
    }

    /** Takes this symbol, which {@code reason} says the need for. */
    void expect(String symbol, String reason) {
        if (!skip(symbol)) {
            throw peek(0).fault("expected '" + symbol + "' " + reason + ", but found " + peek(0));
        }
    }

    /** Takes the bracket that matches {@code open}. */
    void close(Token open) {
        refuseDecimalComma();
        expect(open.is("[") ? "]" : ")", "to close the " + open + " at column " + open.column());
    }

    void end() {
        refuseDecimalComma();
        Token token = peek(0);
        if (token.kind() != Token.Kind.END) {
            throw token.fault(
                    token.is("=")
                            ? "write only the right-hand side, without '='"
                            : "unexpected " + token + "; remove it, or check the brackets before it");
        }
    }

    private void refuseDecimalComma() {
        if (peek(0).is(",") && peek(-1).kind() == Token.Kind.NUMBER && peek(1).kind() == Token.Kind.NUMBER) {
            throw peek(0).fault("unexpected ','; write a decimal with a point, as in 0.5");
        }
    }
}
