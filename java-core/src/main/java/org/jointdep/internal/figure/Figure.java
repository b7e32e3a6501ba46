package org.jointdep.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.jointdep.internal.describe.Fields;

/** The figures that a result may have. */
public enum Figure {
  HEATMAP,
  NETWORK,
  PAIRS;

  /** Those that this result has, its default first. */
  public static List<Figure> of(Fields result) {
    List<Figure> figures = new ArrayList<>();
    if (result.kind().equals("map")) {
      figures.addAll(List.of(HEATMAP, NETWORK));
    }
    if (!new PairsFigure(result).panels.isEmpty()) {
      figures.add(PAIRS);
    }
    return figures;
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
