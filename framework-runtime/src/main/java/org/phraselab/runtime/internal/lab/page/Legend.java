package org.phraselab.runtime.internal.lab.page;

/** Lays out the keys of a drawing in rows across its foot. */
public final class Legend {
  private static final int SYMBOL = 18;
  private static final int GAP = 12;

  private final Canvas canvas;
  private double x;
  private double y;

  /** Draws a symbol about its centre. */
  @FunctionalInterface
  public interface Symbol {
    /** Draws it. */
    void draw(double x, double y);
  }

  /** A legend that begins below y. */
  public Legend(Canvas canvas, double y) {
    this.canvas = canvas;
    this.x = Canvas.WIDTH;
    this.y = y;
  }

  /** Adds a dot and what it stands for. */
  public void add(Pen pen, String name) {
    add((atX, atY) -> canvas.dot(atX, atY, 3.5, pen, ""), name);
  }

  /** Adds a symbol and what it stands for. */
  public void add(Symbol symbol, String name) {
    if (x + SYMBOL + Canvas.width(name) > Canvas.WIDTH) {
      x = 0;
      y += Canvas.LINE;
    }
    symbol.draw(x + 7, y - 4);
    y = canvas.paragraph(x + SYMBOL, y - Canvas.LINE, Pen.SOFT, name);
    x += SYMBOL + Canvas.width(name) + GAP;
  }

  /** The y of its lower edge. */
  public double bottom() {
    return y + 5;
  }
}
