package org.prbb.functions.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number, a name or a symbol of a formula, and the column at which it starts. */
record Token(Kind kind, String text, int column) {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    /** A dot that another follows belongs to a range: 1..n. */
    private static final Pattern NEXT =
            Pattern.compile("(?<number>(?:\\d+(?:\\.(?!\\.)\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?)"
                    + "|(?<name>[A-Za-z]\\w*|π)"
                    + "|(?<symbol>\\.\\.|\\*\\*|[-+*/^()\\[\\],=−×·])"
                    + "|[\\h\\v]+");

    /** What a formula pasted from a paper or from Python may hold. */
    private static final Map<String, String> SYNONYMS = Map.of("−", "-", "×", "*", "·", "*", "**", "^", "π", "pi");

    /** The tokens of a formula, the last of which marks its end. */
    static List<Token> split(String formula) {
        List<Token> tokens = new ArrayList<>();
        Matcher next = NEXT.matcher(formula);
        for (int at = 0; at < formula.length(); at = next.end()) {
            if (!next.region(at, formula.length()).lookingAt()) {
                throw new FormulaException(at + 1, foreign(formula.codePointAt(at)));
            }
            String text = SYNONYMS.getOrDefault(next.group(), next.group());
            if (next.group("number") != null) {
                tokens.add(new Token(Kind.NUMBER, text, at + 1));
            } else if (next.group("name") != null) {
                tokens.add(new Token(Kind.NAME, text, at + 1));
            } else if (next.group("symbol") != null) {
                tokens.add(new Token(Kind.SYMBOL, text, at + 1));
            }
        }
        tokens.add(new Token(Kind.END, "", formula.length() + 1));
        return tokens;
    }

    private static String foreign(int character) {
        String mend = switch (character) {
            case '|' -> "write abs(...)";
            case '%' -> "write mod(a, b)";
            case '²', '³' -> "write a power as x[i]^2";
            case '√' -> "write sqrt(...)";
            case 'Σ', '∑' -> "write sum(...)";
            case 'Π', '∏' -> "write prod(...)";
            case '{', '}' -> "group with ( and )";
            case ':', '.' -> "write a number as 0.5, a range as 1..n and a function as cos(...)";
            case '–', '—' -> "write a minus as -";
            default -> "use numbers, names, brackets and + - * / ^";
        };
        boolean invisible = Character.isISOControl(character) || Character.getType(character) == Character.FORMAT;
        String shown =
                invisible ? String.format(Locale.ROOT, "U+%04X", character) : "'" + Character.toString(character) + "'";
        return shown + " has no meaning in a formula; " + mend;
    }

    boolean is(String expected) {
        return text.equals(expected);
    }

    FormulaException fault(String message) {
        return new FormulaException(column, message);
    }

    @Override
    public String toString() {
        return kind == Kind.END ? "the end of the formula" : "'" + text + "'";
    }
}
