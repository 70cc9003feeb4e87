package org.hedgeway.cli.internal.output;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import javax.imageio.ImageIO;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Lines and text on white, written as SVG or PNG with no display. */
public final class Picture {
  /** Where a text lies from its point. */
  public enum Anchor {
    START,
    MIDDLE,
    END,
    /** Centred, and read from below. */
    UPRIGHT
  }

  /**
   * How a line is drawn.
   *
   * @param dashes the lengths of dashes and gaps in turn; empty for a solid line
   */
  public record Pen(int rgb, float width, float[] dashes) {}

  private record Line(String name, Pen pen, double[] points) {}

  private record Label(double x, double y, String text, int size, Anchor anchor) {}

  /** Pixels of a PNG for each unit, so that it is sharp in print. */
  private static final int SCALE = 2;

  private final int width;
  private final int height;
  private final List<Line> lines = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  public Picture(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /**
   * Adds a line through points, given as x and y in turn.
   *
   * @param name its tooltip in an SVG; may be empty
   */
  public void line(String name, Pen pen, double... points) {
    lines.add(new Line(printable(name), pen, points));
  }

  /** Adds a text whose baseline passes through the point. */
  public void text(double x, double y, String text, int size, Anchor anchor) {
    labels.add(new Label(x, y, printable(text), size, anchor));
  }

  public byte[] svg() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
      xml.writeStartDocument("UTF-8", "1.0");
      start(xml, "svg", "width", width, "height", height, "viewBox", "0 0 " + width + " " + height);
      xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
      xml.writeAttribute("font-family", "sans-serif");
      start(xml, "rect", "width", width, "height", height, "fill", "white");
      xml.writeEndElement();
      for (Line line : lines) {
        write(line, xml);
      }
      for (Label label : labels) {
        write(label, xml);
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return bytes.toByteArray();
  }

  /** Needs a font on this system, and throws an error of Java's own if there is none. */
  public byte[] png() throws IOException {
    System.setProperty("java.awt.headless", "true");
    BufferedImage image =
        new BufferedImage(SCALE * width, SCALE * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SCALE, SCALE);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    lines.forEach(line -> paint(line, graphics));
    graphics.setColor(Color.BLACK);
    labels.forEach(label -> paint(label, graphics));
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  private static void write(Line line, XMLStreamWriter xml) throws XMLStreamException {
    StringJoiner points = new StringJoiner(" ");
    for (int i = 0; i < line.points.length; i += 2) {
      points.add(String.format(Locale.ROOT, "%.1f,%.1f", line.points[i], line.points[i + 1]));
    }
    String colour = "#%06x".formatted(line.pen.rgb);
    start(xml, "polyline", "points", points, "fill", "none", "stroke", colour);
    xml.writeAttribute("stroke-width", String.valueOf(line.pen.width));
    StringJoiner dashes = new StringJoiner(" ").setEmptyValue("none");
    for (float length : line.pen.dashes) {
      dashes.add(String.valueOf(length));
    }
    xml.writeAttribute("stroke-dasharray", dashes.toString());
    if (!line.name.isEmpty()) {
      xml.writeStartElement("title");
      xml.writeCharacters(line.name);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static void write(Label label, XMLStreamWriter xml) throws XMLStreamException {
    boolean upright = label.anchor == Anchor.UPRIGHT;
    String anchor = (upright ? Anchor.MIDDLE : label.anchor).name().toLowerCase(Locale.ROOT);
    start(xml, "text", "x", label.x, "y", label.y, "font-size", label.size, "text-anchor", anchor);
    if (upright) {
      xml.writeAttribute("transform", "rotate(-90 " + label.x + " " + label.y + ")");
    }
    xml.writeCharacters(label.text);
    xml.writeEndElement();
  }

  /** Opens an element on a new line, with the names and values of its attributes in turn. */
  private static void start(XMLStreamWriter xml, String element, Object... attributes)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
    }
  }

  private static void paint(Line line, Graphics2D graphics) {
    Path2D path = new Path2D.Double();
    path.moveTo(line.points[0], line.points[1]);
    for (int i = 2; i < line.points.length; i += 2) {
      path.lineTo(line.points[i], line.points[i + 1]);
    }
    float[] dashes = line.pen.dashes.length == 0 ? null : line.pen.dashes;
    graphics.setColor(new Color(line.pen.rgb));
    graphics.setStroke(
        new BasicStroke(
            line.pen.width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, dashes, 0));
    graphics.draw(path);
  }

  private static void paint(Label label, Graphics2D graphics) {
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, label.size));
    float length = graphics.getFontMetrics().stringWidth(label.text);
    AffineTransform before = graphics.getTransform();
    graphics.translate(label.x, label.y);
    graphics.rotate(label.anchor == Anchor.UPRIGHT ? -Math.PI / 2 : 0);
    float shift =
        switch (label.anchor) {
          case START -> 0;
          case MIDDLE, UPRIGHT -> length / 2;
          case END -> length;
        };
    graphics.drawString(label.text, -shift, 0f);
    graphics.setTransform(before);
  }

  /** XML has no way to write most control characters. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
  }
}
