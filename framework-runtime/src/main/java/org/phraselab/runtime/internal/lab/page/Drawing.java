package org.phraselab.runtime.internal.lab.page;

/**
 * A picture, for a page or for a file of its own.
 *
 * @param shapes SVG elements, from a {@link Canvas}
 */
public record Drawing(String caption, int width, int height, String shapes) {
  private static final int MARGIN = 6;

  /** An element of a page, which shows the caption itself. */
  public String svg() {
    return "<svg %s role=\"img\" aria-label=\"%s\">%s</svg>"
        .formatted(frame(width, height), Canvas.escape(caption), shapes);
  }

  /** An SVG file that stands alone, with the caption at its top. */
  public String file() {
    Canvas heading = new Canvas();
    int top = (int) heading.paragraph(0, -MARGIN, Pen.INK, caption) + MARGIN;
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" %s>
        <title>%s</title>
        <rect width="100%%" height="100%%" fill="#fff"/>
        <g transform="translate(%s %s)">%s<g transform="translate(0 %s)">%s</g></g>
        </svg>
        """
        .formatted(
            frame(width + (2 * MARGIN), top + height + (2 * MARGIN)),
            Canvas.escape(caption),
            MARGIN,
            MARGIN,
            heading.finish("", width, top).shapes(),
            top,
            shapes);
  }

  private static String frame(int width, int height) {
    return "width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%s\""
        .formatted(width, height, width, height, Canvas.FONT_SIZE);
  }
}
