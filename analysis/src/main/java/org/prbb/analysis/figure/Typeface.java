package org.prbb.analysis.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which has Arial's measures and ships inside PDFBox. FontBox reads it, not AWT, so text comes out the
 * same everywhere, also on a machine without fonts.
 */
final class Typeface {
    /** The height of a digit, as a share of the font size. */
    static final double CAPITAL = 0.69;

    /** The distance between baselines, as a share of the font size. */
    static final double LEADING = 1.15;

    private static final byte[] FILE = read();
    private static final TrueTypeFont FONT = parse();
    private static final Map<Integer, Optional<Glyph>> GLYPHS = new ConcurrentHashMap<>();

    private Typeface() {}

    /** A glyph at size 1, with y pointing down. */
    private record Glyph(Shape outline, double advance) {}

    /** A copy of the font for one user: FontBox's are not thread-safe. */
    static TrueTypeFont parse() {
        try {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(FILE));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text on one line, with each character that the font lacks spelt out, as in {@code [U+4E2D]}. */
    static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(character -> {
            if (Character.isWhitespace(character) || Character.isSpaceChar(character)) {
                printable.append(' ');
            } else if (!Character.isISOControl(character) && glyph(character).isPresent()) {
                printable.appendCodePoint(character);
            } else {
                printable.append(String.format(Locale.ROOT, "[U+%04X]", character));
            }
        });
        return printable.toString();
    }

    static double width(String text, double size) {
        double width = 0;
        for (int character : printable(text).codePoints().toArray()) {
            width += glyph(character).orElseThrow().advance();
        }
        return width * size;
    }

    /** The outline of printable text that starts at the origin. */
    static Shape outline(String text, double size) {
        Path2D outline = new Path2D.Double();
        AffineTransform place = AffineTransform.getScaleInstance(size, size);
        for (int character : text.codePoints().toArray()) {
            Glyph glyph = glyph(character).orElseThrow();
            outline.append(glyph.outline().getPathIterator(place), false);
            place.translate(glyph.advance(), 0);
        }
        return outline;
    }

    /** Lines no wider than {@code room}. Text too long for so many keeps its end, where labels differ. */
    static List<String> wrap(String text, double size, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text).strip();
        while (rest.length() > 1 && width(rest, size) > room) {
            if (lines.size() == mostLines - 1) {
                String backwards = new StringBuilder(rest).reverse().toString();
                rest = "…" + rest.substring(rest.length() - fitting("…" + backwards, size, room) + 1);
                break;
            }
            int end = breakBefore(rest, fitting(rest, size, room));
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        lines.add(rest);
        return lines;
    }

    /** Whether {@link #wrap} keeps all of this text on three lines and splits no word or number. */
    static boolean wrapsWell(String text, double size, double room) {
        List<String> lines = wrap(text, size, room, 3);
        return lines.stream()
                .flatMap(Typeface::words)
                .toList()
                .equals(words(printable(text)).toList());
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split("[^\\p{L}\\p{N}.]+")).filter(word -> !word.isEmpty());
    }

    /** How many characters fit, but at least one. */
    private static int fitting(String text, double size, double room) {
        int count = 1;
        while (count < text.length() && width(text.substring(0, count + 1), size) <= room) {
            count++;
        }
        return count;
    }

    private static int breakBefore(String text, int limit) {
        for (String[] around : new String[][] {{" (", " ,;"}, {"", "-_/+="}}) {
            for (int end = Math.min(limit, text.length() - 1); end > limit / 3; end--) {
                if (around[0].indexOf(text.charAt(end)) >= 0 || around[1].indexOf(text.charAt(end - 1)) >= 0) {
                    return end;
                }
            }
        }
        return limit;
    }

    private static Optional<Glyph> glyph(int character) {
        return GLYPHS.computeIfAbsent(character, Typeface::load);
    }

    private static synchronized Optional<Glyph> load(int character) {
        try {
            int id = FONT.getUnicodeCmapLookup().getGlyphId(character);
            if (id == 0) {
                return Optional.empty();
            }
            double unit = 1.0 / FONT.getUnitsPerEm();
            GlyphData data = FONT.getGlyph().getGlyph(id);
            Shape outline = AffineTransform.getScaleInstance(unit, -unit).createTransformedShape(data.getPath());
            return Optional.of(new Glyph(outline, FONT.getAdvanceWidth(id) * unit));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] read() {
        String name = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
