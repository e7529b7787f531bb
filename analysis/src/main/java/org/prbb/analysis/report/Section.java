package org.prbb.analysis.report;

import java.util.List;
import org.prbb.analysis.figure.Figure;
import org.prbb.analysis.table.Table;

/** A part of a report: a title, paragraphs of plain text, tables and then figures. */
public record Section(String title, List<String> paragraphs, List<Table> tables, List<Figure> figures) {
    /** Copies the lists. */
    public Section {
        paragraphs = List.copyOf(paragraphs);
        tables = List.copyOf(tables);
        figures = List.copyOf(figures);
    }
}
