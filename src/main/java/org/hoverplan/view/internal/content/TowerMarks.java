package org.hoverplan.view.internal.content;

import java.awt.Color;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.report.internal.Style;

/** The marks of towers: a symbol on a pole for each mast, and a pointer for each sector. */
final class TowerMarks {
  private TowerMarks() {}

  static void addSectors(Marks marks, PlanFeatures features) {
    for (Feature sector : features.of(Kind.SECTOR).toList()) {
      Style style = Style.of(sector);
      double width = style.screenSize() * features.towerScale();
      marks.addPolyline(sector.points(), Color.WHITE, width + 2);
      marks.addPolyline(sector.points(), style.colour(), width);
      marks
          .symbols()
          .add(
              new Symbol(
                  sector.points().get(1),
                  Symbol.Shape.DIAMOND,
                  style.colour(),
                  3.6 * features.towerScale()));
      marks.legend().add(style);
    }
  }

  static void addMasts(Marks marks, PlanFeatures features, City city, boolean withNames) {
    for (Feature mast : features.masts()) {
      Style style = Style.of(mast);
      Point3 top = mast.position();
      double radius = style.screenSize() * features.towerScale();
      marks.addPolyline(
          List.of(top, city.pointAt(top.x(), top.y(), 0)), style.colour(), radius / 5);
      marks
          .symbols()
          .add(
              new Symbol(
                  top,
                  mast.isDown() ? Symbol.Shape.HOLLOW_ANTENNA : Symbol.Shape.ANTENNA,
                  style.colour(),
                  radius));
      marks.legend().add(style);
      if (withNames && features.hasFewMasts()) {
        marks.callouts().add(new Callout(top, mast.name(), style.colour(), 0.9));
      }
    }
  }
}
