package org.prbb.analysis.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a drawing as SVG. Text stays editable, in whichever the viewer has of three fonts with the same measures. */
final class Svg {
    /** For each kind of segment, as PathIterator numbers them: move, line, quadratic, cubic, close. */
    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    private final XMLStreamWriter xml;

    private Svg(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static byte[] encode(Drawing drawing) throws IOException {
        StringWriter text = new StringWriter();
        try {
            new Svg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(drawing);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return (text + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private void write(Drawing drawing) throws XMLStreamException {
        String width = number(drawing.width());
        String height = number(drawing.height());
        xml.writeStartElement("svg");
        xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
        xml.writeAttribute("width", width + "pt");
        xml.writeAttribute("height", height + "pt");
        xml.writeAttribute("viewBox", "0 0 " + width + " " + height);
        xml.writeAttribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif");
        xml.writeAttribute("text-rendering", "geometricPrecision");
        xml.writeAttribute("stroke-linejoin", "round");
        xml.writeAttribute("xml", XMLConstants.XML_NS_URI, "space", "preserve");
        xml.writeComment(Format.SIGNATURE);
        xml.writeEmptyElement("path");
        xml.writeAttribute("d", "M0 0H" + width + "V" + height + "H0Z");
        xml.writeAttribute("fill", "#fff");
        for (Mark mark : drawing.marks()) {
            xml.writeCharacters("\n");
            if (mark instanceof Mark.Stroke line) {
                stroke(line);
            } else if (mark instanceof Mark.Fill fill) {
                path(fill.shape());
                colour("fill", fill.colour());
            } else if (mark instanceof Mark.Text text) {
                text(text);
            }
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void stroke(Mark.Stroke line) throws XMLStreamException {
        path(line.shape());
        xml.writeAttribute("fill", "none");
        colour("stroke", line.colour());
        xml.writeAttribute("stroke-width", number(line.stroke().getLineWidth()));
        if (line.stroke().getDashArray() != null) {
            StringJoiner dashes = new StringJoiner(" ");
            for (float dash : line.stroke().getDashArray()) {
                dashes.add(number(dash));
            }
            xml.writeAttribute("stroke-dasharray", dashes.toString());
        }
    }

    private void text(Mark.Text text) throws XMLStreamException {
        xml.writeStartElement("text");
        xml.writeAttribute("x", number(text.x()));
        xml.writeAttribute("y", number(text.y()));
        if (text.upward()) {
            xml.writeAttribute("transform", "rotate(-90 " + number(text.x()) + " " + number(text.y()) + ")");
        }
        xml.writeAttribute("font-size", number(text.size()));
        xml.writeAttribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
        colour("fill", text.colour());
        xml.writeCharacters(text.text());
        xml.writeEndElement();
    }

    private void path(Shape shape) throws XMLStreamException {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; i < COORDINATES[kind]; i++) {
                data.append(i == 0 ? "" : " ").append(number(points[i]));
            }
        }
        xml.writeEmptyElement("path");
        xml.writeAttribute("d", data.toString());
    }

    private void colour(String property, Color colour) throws XMLStreamException {
        xml.writeAttribute(property, "#" + HexFormat.of().toHexDigits(colour.getRGB(), 6));
        if (colour.getAlpha() < 255) {
            xml.writeAttribute(property + "-opacity", number(colour.getAlpha() / 255.0));
        }
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
