package __PACKAGE__;

import org.phraselab.api.Component;
import org.phraselab.api.Workers;
import org.phraselab.api.testing.ExtensionContract;

/** Inherits the checks of {@code phraselab plugins check}. Add tests of your own here. */
class __CLASS__Test extends ExtensionContract {
  @Override
  protected Component create(Workers workers) {
    return new __CLASS__(__ARGUMENTS__);
  }
}
