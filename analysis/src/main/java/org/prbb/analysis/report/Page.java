package org.prbb.analysis.report;

import com.samskivert.mustache.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.prbb.analysis.figure.Figure;
import org.prbb.analysis.table.Table;
import org.prbb.analysis.table.Templates;

/** A report as HTML. Pictures go into the page, so that it can be mailed alone, until it would grow too large. */
final class Page {
    private static final Template TEMPLATE = Templates.html(Page.class, Report.PAGE);
    private static final long MOST_EMBEDDED_BYTES = 9_000_000;

    private final Path out;
    private long embedded;
    private int tables;
    private int figures;

    record View(String title, List<String> warnings, List<Part> sections) {}

    record Part(String heading, List<String> paragraphs, List<Item> tables, List<Item> figures) {}

    /** A table with its HTML, or a figure with the address of its picture. */
    record Item(int number, String name, String caption, String content, List<Link> links) {}

    record Link(String format, String path) {}

    private Page(Path out) {
        this.out = out;
    }

    static String of(Report report, Path out) throws IOException {
        Page page = new Page(out);
        List<Part> parts = new ArrayList<>();
        for (Section section : report.sections()) {
            Part part = page.part(section);
            if (!(part.paragraphs.isEmpty() && part.tables.isEmpty() && part.figures.isEmpty())) {
                parts.add(part);
            }
        }
        return TEMPLATE.execute(new View(report.title(), report.warnings(), parts));
    }

    private Part part(Section section) throws IOException {
        Part part = new Part(section.title(), section.paragraphs(), new ArrayList<>(), new ArrayList<>());
        for (Table table : section.tables()) {
            List<Link> links = links(Report.TABLES, table.name(), Table.FORMATS);
            part.tables.add(new Item(++tables, table.name(), table.caption(), table.html(), links));
        }
        for (Figure figure : section.figures()) {
            List<Link> links = links(Report.FIGURES, figure.name(), Report.FIGURE_FORMATS);
            part.figures.add(new Item(++figures, figure.name(), figure.caption(), picture(figure), links));
        }
        return part;
    }

    private String picture(Figure figure) throws IOException {
        String png = Report.file(Report.FIGURES, figure.name(), "png");
        String svg = Report.file(Report.FIGURES, figure.name(), "svg");
        boolean vector = Files.size(out.resolve(svg)) < Files.size(out.resolve(png));
        Path smaller = out.resolve(vector ? svg : png);
        embedded += Files.size(smaller);
        return embedded > MOST_EMBEDDED_BYTES
                ? png
                : "data:image/" + (vector ? "svg+xml" : "png") + ";base64,"
                        + Base64.getEncoder().encodeToString(Files.readAllBytes(smaller));
    }

    private static List<Link> links(String folder, String name, List<String> formats) {
        return formats.stream()
                .map(format -> new Link(format.toUpperCase(Locale.ROOT), Report.file(folder, name, format)))
                .toList();
    }
}
