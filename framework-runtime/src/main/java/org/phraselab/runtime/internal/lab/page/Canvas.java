package org.phraselab.runtime.internal.lab.page;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.xml.XmlEscapers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.records.PlainText;

/** Collects the shapes of a {@link Drawing}. They carry their own styles, and so need no sheet. */
public final class Canvas {
  /** The width of most drawings, at which their text is readable on a phone. */
  public static final int WIDTH = 400;

  /** The distance between two lines of text. */
  public static final int LINE = 15;

  static final int FONT_SIZE = 11;

  /** The mean width of a letter of a wide font, as a share of its size. */
  private static final double LETTER = 0.58;

  private static final int FIRST_WIDE_CHARACTER = 0x2E80;

  private static final String RIGHT_TO_LEFT_ISOLATE = Character.toString(0x2067);
  private static final String END_OF_ISOLATE = Character.toString(0x2069);

  private final StringBuilder shapes = new StringBuilder();

  /** Which part of a text stands at the place given. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** About how wide a text is. */
  public static double width(String text) {
    return FONT_SIZE
        * text.codePoints().mapToDouble(c -> c < FIRST_WIDE_CHARACTER ? LETTER : 1).sum();
  }

  /** The text in lines of at most this width, broken at spaces and commas where it has any. */
  public static List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (width(rest) > width) {
      int end = rest.offsetByCodePoints(0, 1);
      while (width(rest.substring(0, rest.offsetByCodePoints(end, 1))) <= width) {
        end = rest.offsetByCodePoints(end, 1);
      }
      int gap = Math.max(rest.lastIndexOf(' ', end), rest.lastIndexOf(',', end - 1) + 1);
      lines.add(rest.substring(0, gap > 0 ? gap : end));
      rest = rest.substring(gap > 0 ? gap : end).strip();
    }
    lines.add(rest);
    return lines;
  }

  /** Writes text whose baseline is at y. */
  public void text(double x, double y, Anchor anchor, Pen pen, String text) {
    turnedText(x, y, 0, anchor, pen, text);
  }

  /** Writes text that is turned clockwise about its anchor. */
  public void turnedText(double x, double y, int degrees, Anchor anchor, Pen pen, String text) {
    shapes.append(
        "<text x=\"%s\" y=\"%s\" fill=\"%s\"%s%s>%s</text>"
            .formatted(
                number(x),
                number(y),
                pen.colour(),
                anchor == Anchor.START
                    ? ""
                    : " text-anchor=\"" + Ascii.toLowerCase(anchor.name()) + "\"",
                degrees == 0
                    ? ""
                    : " transform=\"rotate(%s %s %s)\"".formatted(degrees, number(x), number(y)),
                escape(isolated(text))));
  }

  /** Writes text in lines from x to the right edge, below y, and gives the last line's y. */
  public double paragraph(double x, double y, Pen pen, String text) {
    double baseline = y;
    for (String line : wrap(text, WIDTH - x)) {
      baseline += LINE;
      text(x, baseline, Anchor.START, pen, line);
    }
    return baseline;
  }

  /** Draws a line through points, each given as x and then y. */
  public void line(Pen pen, double thickness, double... coordinates) {
    shapes.append(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>"
            .formatted(
                Arrays.stream(coordinates).mapToObj(Canvas::number).collect(joining(" ")),
                pen.colour(),
                number(thickness),
                pen.open() ? " stroke-dasharray=\"4 3\"" : ""));
  }

  /** Draws a dot, with a hint for the mouse unless that is empty. */
  public void dot(double x, double y, double radius, Pen pen, String hint) {
    shape(
        "circle",
        "cx=\"%s\" cy=\"%s\" r=\"%s\" %s"
            .formatted(number(x), number(y), number(radius), paint(pen)),
        hint);
  }

  /** Draws a circle that hides nothing. */
  public void ring(double x, double y, double radius, Pen pen) {
    shape(
        "circle",
        "cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.3\""
            .formatted(number(x), number(y), number(radius), pen.colour()),
        "");
  }

  /** Draws a box from its top left corner, with a hint for the mouse unless that is empty. */
  public void box(double x, double y, double width, double height, Pen pen, String hint) {
    shape(
        "rect",
        "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" %s"
            .formatted(number(x), number(y), number(width), number(height), paint(pen)),
        hint);
  }

  /** Draws the outline of a box, which hides nothing. */
  public void frame(double x, double y, double width, double height, Pen pen) {
    line(pen, 1, x, y, x + width, y, x + width, y + height, x, y + height, x, y);
  }

  /** What was drawn, as a drawing of this size. */
  public Drawing finish(String caption, double width, double height) {
    return new Drawing(caption, (int) Math.ceil(width), (int) Math.ceil(height), shapes.toString());
  }

  /** Characters that XML cannot hold become U+FFFD. */
  static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(PlainText.oneLine(text));
  }

  /** The direction of an SVG text would also move its anchor, so the text carries its own. */
  private static String isolated(String text) {
    return new Directed(text).dir().equals("rtl")
        ? RIGHT_TO_LEFT_ISOLATE + text + END_OF_ISOLATE
        : text;
  }

  private void shape(String tag, String attributes, String hint) {
    shapes.append('<').append(tag).append(' ').append(attributes);
    shapes.append(hint.isEmpty() ? "/>" : "><title>" + escape(hint) + "</title></" + tag + ">");
  }

  private static String paint(Pen pen) {
    return "fill=\"%s\" stroke=\"%s\"".formatted(pen.open() ? "#fff" : pen.colour(), pen.colour());
  }

  private static String number(double value) {
    String text = Decimals.fixed(value, 1);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
