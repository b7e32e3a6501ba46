package org.jointdep.internal.figure;

import java.util.List;
import org.jointdep.internal.describe.Fields;

/** The figures that a result may have. */
public enum Figure {
  HEATMAP,
  NETWORK,
  PAIRS;

  /** Those that this result has, its default first. */
  public static List<Figure> of(Fields result) {
    return ofKind(result.kind()).stream()
        .filter(figure -> figure != PAIRS || !new PairsFigure(result).panels.isEmpty())
        .toList();
  }

  /** Those that a function's results have, unless they hold no data to plot. */
  public static List<Figure> ofKind(String kind) {
    return switch (kind) {
      case "map" -> List.of(values());
      case "dependence", "analyze", "subsets" -> List.of(PAIRS);
      default -> List.of();
    };
  }

  /** Draws this figure of a result that has it. */
  public Drawing draw(Fields result) {
    return switch (this) {
      case HEATMAP -> new HeatmapFigure(result).draw();
      case NETWORK -> new NetworkFigure(result).draw();
      case PAIRS -> new PairsFigure(result).draw();
    };
  }
}
