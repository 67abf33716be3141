package org.phraselab.runtime.internal.engine.extensions;

import com.typesafe.config.ConfigUtil;
import java.nio.file.Path;
import java.util.function.Function;

/** Reads settings that are one number, truth value, text or path. */
final class Scalars {
  private Scalars() {}

  static Value read(
      SettingType.Simple type, SettingSpec spec, Place place, Function<Place, Path> files) {
    return switch (type) {
      case INT, LONG -> integer(type, spec, place);
      case DOUBLE -> real(spec, place);
      case BOOLEAN -> new Value.Constant(place.truth(), Boolean.toString(place.truth()));
      case STRING -> new Value.Constant(place.text(), ConfigUtil.quoteString(place.text()));
      case PATH -> new Value.File(files.apply(place), place);
      case EXPERIMENT -> new Value.Experiment(place);
    };
  }

  private static Value integer(SettingType.Simple type, SettingSpec spec, Place place) {
    long number = place.whole();
    checkRange(spec, place);
    if (type == SettingType.Simple.LONG) {
      return new Value.Constant(number, Long.toString(number));
    }
    if (number != (int) number) {
      throw place.error(place.shown() + " is too large.");
    }
    return new Value.Constant((int) number, Long.toString(number));
  }

  private static Value real(SettingSpec spec, Place place) {
    if (!place.isRecorded()) {
      checkRange(spec, place);
    }
    return new Value.Constant(place.real(), SettingSpec.decimal(place.real()));
  }

  private static void checkRange(SettingSpec spec, Place place) {
    if (place.real() < spec.declaration().min() || place.real() > spec.declaration().max()) {
      throw place.error("must be " + spec.range() + ", not " + place.text().strip() + ".");
    }
  }
}
