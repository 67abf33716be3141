package org.phraselab.runtime.internal.lab.report;

/** The style sheet's classes for telling series apart: ten colours, then the same ones hollow. */
final class Palette {
  private static final int COLOURS = 10;

  private Palette() {}

  static String style(int series) {
    return "c" + (series % COLOURS) + ((series / COLOURS) % 2 == 1 ? " hollow" : "");
  }
}
