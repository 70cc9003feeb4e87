package org.hedgeway.ui.diagram.internal.paint;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** Paints into an SVG document. */
public final class SvgSurface implements Surface {
  private static final String NOT_XML =
      "[^\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]";

  /** The shares of a line's height that the font's size and its part above the baseline take. */
  private static final double FONT_SIZE = 0.82;

  private static final double ASCENT = 0.78;

  private record Item(String name, @Nullable String text, String... attributes) {}

  private final List<Item> items = new ArrayList<>();
  private final Box page;
  private final Function<String, Spot> measure;

  public SvgSurface(Box page, Function<String, Spot> measure) {
    this.page = page;
    this.measure = measure;
  }

  @Override
  public void line(List<Spot> points, Pen pen) {
    String dashes = pen.dash() > 0 ? number(pen.dash()) + " " + number(pen.gap()) : "none";
    add(
        "polyline",
        "points",
        points(points),
        "fill",
        "none",
        "stroke",
        hex(pen.colour()),
        "stroke-width",
        number(pen.width()),
        "stroke-dasharray",
        dashes);
  }

  @Override
  public void polygon(List<Spot> corners, int colour) {
    add("polygon", "points", points(corners), "fill", hex(colour));
  }

  @Override
  public void disc(Spot centre, double radius, int colour) {
    add("circle", "cx", x(centre), "cy", y(centre), "r", number(radius), "fill", hex(colour));
  }

  @Override
  public void plate(Box box, int colour, double opacity) {
    add(
        "rect",
        "x",
        x(box.corner()),
        "y",
        y(box.corner()),
        "width",
        number(box.width()),
        "height",
        number(box.height()),
        "rx",
        "4",
        "fill",
        hex(colour),
        "opacity",
        number(opacity));
  }

  @Override
  public void text(String text, Spot corner, int colour) {
    Spot size = measure(text);
    Spot baseline = corner.plus(new Spot(0, ASCENT * size.y()));
    // The length is given so that a reader's font, whichever it is, fills the same room.
    items.add(
        new Item(
            "text",
            text.replaceAll(NOT_XML, " "),
            "x",
            x(baseline),
            "y",
            y(baseline),
            "textLength",
            number(size.x()),
            "lengthAdjust",
            "spacingAndGlyphs",
            "fill",
            hex(colour)));
  }

  @Override
  public Spot measure(String text) {
    return measure.apply(text);
  }

  /** The document, with all that has been painted. */
  public String document() {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("svg");
      xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
      xml.writeAttribute("width", number(page.width()));
      xml.writeAttribute("height", number(page.height()));
      xml.writeAttribute("viewBox", "0 0 " + number(page.width()) + " " + number(page.height()));
      xml.writeAttribute("font-family", "sans-serif");
      xml.writeAttribute("font-size", number(FONT_SIZE * measure("M").y()));
      for (Item item : items) {
        write(item, xml);
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static void write(Item item, XMLStreamWriter xml) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(item.name());
    for (int i = 0; i < item.attributes().length; i += 2) {
      xml.writeAttribute(item.attributes()[i], item.attributes()[i + 1]);
    }
    if (item.text() != null) {
      xml.writeCharacters(item.text());
    }
    xml.writeEndElement();
  }

  private void add(String name, String... attributes) {
    items.add(new Item(name, null, attributes));
  }

  private String points(List<Spot> points) {
    return points.stream().map(point -> x(point) + "," + y(point)).collect(Collectors.joining(" "));
  }

  private String x(Spot spot) {
    return number(spot.x() - page.left());
  }

  private String y(Spot spot) {
    return number(spot.y() - page.top());
  }

  private static String number(double value) {
    return Double.toString(Math.round(value * 100) / 100.0);
  }

  private static String hex(int colour) {
    return "#" + java.util.HexFormat.of().toHexDigits(colour, 6);
  }
}
