package org.phraselab.runtime.internal.lab.page;

/** Text with the direction that it is read in. */
public record Directed(String text) {
  /**
   * The value of HTML's {@code dir}. Most letters decide, since an Arabic or Hebrew sentence may
   * well begin with a Latin name.
   */
  public String dir() {
    int lead =
        text.codePoints()
            .map(
                c ->
                    switch (Character.getDirectionality(c)) {
                      case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
                          Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC ->
                          1;
                      case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> -1;
                      default -> 0;
                    })
            .sum();
    return lead > 0 ? "rtl" : "ltr";
  }
}
