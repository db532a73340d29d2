package org.hoverplan.view.internal.content;

import java.util.List;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.radio.PropagationPath;
import org.hoverplan.report.internal.Style;
import org.hoverplan.view.internal.camera.Ray;
import org.hoverplan.view.internal.plan.EditablePlan;

/** The strongest paths by which a user's signal arrives, under a channel that traces them. */
final class PathMarks {
  private static final int MOST_PATHS = 5;

  /** A path that is this much weaker than the strongest adds a thousandth to it. */
  private static final double RANGE_DB = 30;

  private PathMarks() {}

  /** From the user's {@linkplain EditablePlan#cellFor drone or tower}, strongest first. */
  static List<PropagationPath> strongest(EditablePlan plan, int user) {
    List<PropagationPath> all =
        plan.cellFor(user).flatMap(cell -> cell.positionIn(plan)).stream()
            .flatMap(
                from ->
                    plan
                        .instance()
                        .channel()
                        .paths(from, plan.users().get(user).position())
                        .stream())
            .toList();
    return all.stream()
        .limit(MOST_PATHS)
        .filter(path -> path.lossDb() <= all.get(0).lossDb() + RANGE_DB)
        .toList();
  }

  static String nameOf(PropagationPath path) {
    return switch (path.kind()) {
      case DIRECT -> "direct";
      case OVER_ROOFS -> "over the roofs";
      case ROUND_CORNER -> "round a corner";
      case REFLECTION -> "off a wall";
      case SCATTER -> "scatter";
    };
  }

  /**
   * Draws each path that has a course, the stronger ones thicker, and calls out its rank and loss.
   */
  static void addTo(Marks marks, EditablePlan plan, int user) {
    List<PropagationPath> paths = strongest(plan, user);
    for (int rank = 0; rank < paths.size(); rank++) {
      PropagationPath path = paths.get(rank);
      if (path.kind() == PropagationPath.Kind.SCATTER) {
        continue;
      }
      List<Point3> points = path.points();
      List<Point3> bends = points.subList(1, points.size() - 1);
      if (!bends.isEmpty()) {
        double weakness = (path.lossDb() - paths.get(0).lossDb()) / RANGE_DB;
        marks.addPolyline(points, Style.PATH.colour(), 2.8 - 1.6 * weakness);
        bends.forEach(
            bend ->
                marks.symbols().add(new Symbol(bend, Symbol.Shape.DISC, Style.PATH.colour(), 3.2)));
        marks.legend().add(Style.PATH);
      }
      Point3 pin =
          bends.isEmpty() ? Ray.between(points.get(0), points.get(1)).at(0.5) : bends.get(0);
      marks
          .callouts()
          .add(
              new Callout(
                  pin,
                  (rank + 1) + ": " + Decimals.places(path.lossDb(), 0) + " dB",
                  Style.PATH.colour()));
    }
  }
}
