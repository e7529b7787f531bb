package org.prbb.analysis.figure;

import java.io.IOException;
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

    byte[] encode(Drawing drawing) throws IOException {
        return switch (this) {
            case PDF -> Pdf.encode(drawing);
            case SVG -> Svg.encode(drawing);
            case PNG -> Png.encode(drawing);
        };
    }
}
