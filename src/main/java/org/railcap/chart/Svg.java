package org.railcap.chart;

import java.text.Bidi;
import java.util.List;

/**
 * Writes one SVG picture on white, in pixels from the top left. The result is well-formed XML
 * whatever texts it is given, and has no script, style sheet, id or outside reference, so it is
 * safe to put into a web page.
 */
public final class Svg {
  /** The fill of a shape that is only outlined. */
  public static final String NO_FILL = "none";

  private static final String TYPEFACES = "Noto Sans, Segoe UI, Helvetica, Arial, sans-serif";
  private static final int REPLACEMENT_CHARACTER = 0xfffd;

  /** A corner of a polyline. */
  public record Point(double x, double y) {}

  private final StringBuilder body = new StringBuilder();

  public void line(double x1, double y1, double x2, double y2, Pen pen) {
    open("line").set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2).closeWith(pen);
  }

  public void polyline(List<Point> points, Pen pen) {
    List<String> pairs = points.stream().map(p -> number(p.x()) + "," + number(p.y())).toList();
    open("polyline").set("points", String.join(" ", pairs)).set("fill", NO_FILL).closeWith(pen);
  }

  public void rect(double x, double y, double width, double height, String fill, Pen pen) {
    open("rect").set("x", x).set("y", y).set("width", width).set("height", height);
    set("fill", fill).closeWith(pen);
  }

  public void circle(double x, double y, double radius, String fill, Pen pen) {
    open("circle").set("cx", x).set("cy", y).set("r", radius).set("fill", fill).closeWith(pen);
  }

  /** Writes one line of text whose baseline is at {@code y}. */
  public void text(double x, double y, String text, Font font) {
    text(x, y, text, font, 0);
  }

  /** Writes text that is turned clockwise by {@code degrees} about its position. */
  public void text(double x, double y, String text, Font font, double degrees) {
    open("text").set("x", x).set("y", y).set("font-size", font.size()).set("fill", font.colour());
    if (font.align() != Font.Align.LEFT) {
      set("text-anchor", font.align() == Font.Align.CENTRE ? "middle" : "end");
    }
    if (font.bold()) {
      set("font-weight", "bold");
    }
    if (degrees != 0) {
      set("transform", "rotate(" + number(degrees) + " " + number(x) + " " + number(y) + ")");
    }
    body.append('>');
    if (new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()) {
      body.append(escape(text));
    } else {
      // On the text element itself, a direction would swap its left and right anchors.
      open("tspan").set("direction", "rtl").set("unicode-bidi", "embed");
      body.append('>').append(escape(text)).append("</tspan>");
    }
    body.append("</text>\n");
  }

  /** Groups what {@code drawing} draws; a browser shows the tip when the pointer rests on it. */
  public void withTip(String tip, Runnable drawing) {
    body.append("<g><title>").append(escape(tip)).append("</title>\n");
    drawing.run();
    body.append("</g>\n");
  }

  /** The finished picture. Its title is what a screen reader says; it is not drawn. */
  public String document(double width, double height, String title) {
    return """
    <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" \
    viewBox="0 0 %1$s %2$s" role="img" font-family="%3$s" stroke-linejoin="round">
    <title>%4$s</title>
    <rect width="%1$s" height="%2$s" fill="%5$s"/>
    %6$s</svg>
    """
        .formatted(number(width), number(height), TYPEFACES, escape(title), Palette.PAPER, body);
  }

  private Svg open(String element) {
    body.append('<').append(element);
    return this;
  }

  private Svg set(String attribute, double value) {
    return set(attribute, number(value));
  }

  private Svg set(String attribute, String value) {
    body.append(' ').append(attribute).append("=\"").append(escape(value)).append('"');
    return this;
  }

  private void closeWith(Pen pen) {
    if (pen.width() > 0) {
      set("stroke", pen.colour()).set("stroke-width", pen.width());
    }
    if (pen.dashed()) {
      set("stroke-dasharray", "6 4");
    }
    body.append("/>\n");
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A picture cannot hold the number " + value);
    }
    long tenths = Math.abs(Math.round(value * 10));
    String sign = value < 0 && tenths > 0 ? "-" : "";
    return sign + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int letter : text.codePoints().toArray()) {
      switch (letter) {
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '&' -> escaped.append("&amp;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.appendCodePoint(isLegalInXml(letter) ? letter : REPLACEMENT_CHARACTER);
      }
    }
    return escaped.toString();
  }

  private static boolean isLegalInXml(int letter) {
    if (letter < ' ') {
      return letter == '\t' || letter == '\n' || letter == '\r';
    }
    return Character.getType(letter) != Character.SURROGATE && letter != 0xfffe && letter != 0xffff;
  }
}
