package org.phraselab.runtime.internal.extensions;

import com.typesafe.config.ConfigUtil;
import java.math.BigDecimal;
import java.util.Locale;

/** Reads settings that are one number, truth value, text or path. */
final class Scalars {
  private Scalars() {}

  static Value read(SettingType.Simple type, SettingSpec spec, Place place) {
    return switch (type) {
      case INT, LONG -> integer(type, spec, place);
      case DOUBLE -> real(spec, place);
      case BOOLEAN -> truth(place);
      case STRING -> new Value.Constant(place.text(), ConfigUtil.quoteString(place.text()));
      case PATH -> new Value.File(place.path(), place);
    };
  }

  private static Value integer(SettingType.Simple type, SettingSpec spec, Place place) {
    BigDecimal number = number(spec, place, "a whole number");
    if (number.stripTrailingZeros().scale() > 0) {
      throw place.error("expected a whole number, not " + place.shown() + ".");
    }
    try {
      String json = Long.toString(number.longValueExact());
      return type == SettingType.Simple.INT
          ? new Value.Constant(number.intValueExact(), json)
          : new Value.Constant(number.longValueExact(), json);
    } catch (ArithmeticException e) {
      throw place.error(place.shown() + " is too large.");
    }
  }

  private static Value real(SettingSpec spec, Place place) {
    double number = number(spec, place, "a number").doubleValue();
    if (Double.isInfinite(number)) {
      throw place.error(place.shown() + " is too large.");
    }
    return new Value.Constant(number, SettingSpec.decimal(number));
  }

  private static BigDecimal number(SettingSpec spec, Place place, String expected) {
    String text = place.text().strip();
    BigDecimal number;
    try {
      number = new BigDecimal(text);
    } catch (NumberFormatException e) {
      String advice =
          text.matches("-?\\d+,\\d+")
              ? " Write a decimal point (" + text.replace(',', '.') + "), and no comma in a number."
              : "";
      throw place.error("expected " + expected + ", not " + place.shown() + "." + advice);
    }
    double value = number.doubleValue();
    if (value < spec.declaration().min() || value > spec.declaration().max()) {
      throw place.error("must be " + spec.range() + ", not " + text + ".");
    }
    return number;
  }

  private static Value truth(Place place) {
    return switch (place.text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> new Value.Constant(true, "true");
      case "false", "no", "off" -> new Value.Constant(false, "false");
      default -> throw place.error("expected true or false, not " + place.shown() + ".");
    };
  }
}
