package org.phraselab.runtime.internal.config;

import com.typesafe.config.ConfigException;
import java.math.BigDecimal;
import org.phraselab.runtime.internal.extensions.Place;

/** Numbers and truth values among the keys that the runtime itself reads. */
public final class Numbers {
  private Numbers() {}

  /** A finite number. */
  public static double real(Place place) {
    double value = decimal(place).doubleValue();
    if (Double.isInfinite(value)) {
      throw place.error(place.shown() + " is too large.");
    }
    return value;
  }

  /** A whole number. */
  public static long whole(Place place) {
    try {
      return decimal(place).longValueExact();
    } catch (ArithmeticException e) {
      throw place.error("expected a whole number of at most 18 digits, not " + place.shown() + ".");
    }
  }

  static boolean truth(Place place) {
    try {
      return place.value().atKey("value").getBoolean("value");
    } catch (ConfigException e) {
      throw place.error("expected true or false, not " + place.shown() + ".");
    }
  }

  private static BigDecimal decimal(Place place) {
    try {
      return new BigDecimal(place.text().strip());
    } catch (NumberFormatException e) {
      String advice = place.text().contains(",") ? " Write a decimal point, not a comma." : "";
      throw place.error("expected a number, not " + place.shown() + "." + advice);
    }
  }
}
