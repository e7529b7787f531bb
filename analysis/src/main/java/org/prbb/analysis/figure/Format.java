package org.prbb.analysis.figure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.prbb.experiments.text.InputException;

/** The kinds of picture file. */
enum Format {
    PDF,
    SVG,
    PNG;

    /** Stands in the metadata of every picture, so that one made here can be told from somebody's own. */
    static final String SIGNATURE = "PRBB figure";

    static Format of(Path file) {
        for (Format format : values()) {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension())) {
                return format;
            }
        }
        throw InputException.in(file, "the name of a figure must end in .pdf, .svg or .png.");
    }

    String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** Whether a file is a picture in this format that was made here, and not a document that holds one. */
    boolean madeHere(Path file) throws IOException {
        return switch (this) {
            case PDF -> Pdf.madeHere(file);
            case SVG -> head(file).matches("(?s)<svg [^>]*><!--" + SIGNATURE + "-->.*");
            case PNG -> head(file).contains("tEXtSoftware\0" + SIGNATURE);
        };
    }

    /** The start of a file, a character for each byte. */
    static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
        }
    }

    byte[] encode(Drawing drawing) throws IOException {
        return switch (this) {
            case PDF -> Pdf.encode(drawing);
            case SVG -> Svg.encode(drawing);
            case PNG -> Png.encode(drawing);
        };
    }
}
