package org.phraselab.plugins.aligners.internal.training;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.phraselab.api.align.Direction;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.GridPair;
import org.phraselab.plugins.aligners.internal.grid.Sums;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;

/** The position models of the directions at work, with the sums of one pass over a corpus. */
final class Models {
  private final Map<Direction, PositionModel> models;
  private final Map<Direction, Sums> sums = new EnumMap<>(Direction.class);

  Models(Map<Direction, PositionModel> models, int threads) {
    this.models = models;
    models.forEach(
        (direction, model) -> sums.put(direction, new Sums(model.statistics(), threads)));
  }

  /** One worker's view of each direction, on its own grids. */
  Map<Direction, View> views(GridPair grids, int worker) {
    return views(models, grids, direction -> sums(direction).adder(worker));
  }

  /** Views that collect no sums. */
  static Map<Direction, View> views(Map<Direction, PositionModel> models, GridPair grids) {
    return views(models, grids, direction -> Sums.discarding());
  }

  private static Map<Direction, View> views(
      Map<Direction, PositionModel> models, GridPair grids, Function<Direction, Sums.Adder> sums) {
    Map<Direction, View> views = new EnumMap<>(Direction.class);
    models.forEach(
        (direction, model) ->
            views.put(
                direction,
                new View(grids.of(direction), model.newInference(), sums.apply(direction))));
    return views;
  }

  /** The models that the sums call for. */
  Map<Direction, PositionModel> maximize() {
    Map<Direction, PositionModel> next = new EnumMap<>(Direction.class);
    models.forEach((direction, model) -> next.put(direction, model.maximize(sums(direction))));
    return next;
  }

  private Sums sums(Direction direction) {
    return Objects.requireNonNull(sums.get(direction));
  }

  /** One direction, as one worker sees it. */
  record View(Grid grid, PositionModel.Inference inference, Sums.Adder sums) {
    /** Turns the grid into posteriors, and returns the log probability of its explained side. */
    double expect() {
      return inference.expect(grid, sums);
    }
  }
}
