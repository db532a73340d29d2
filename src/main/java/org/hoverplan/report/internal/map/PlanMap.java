package org.hoverplan.report.internal.map;

import static org.hoverplan.report.internal.map.MapSquare.SIDE;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Png;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.report.internal.page.Drawing;
import org.hoverplan.report.internal.page.Markup;
import org.hoverplan.report.internal.page.ZoomMap;
import org.hoverplan.report.internal.page.ZoomMap.LegendEntry;
import org.hoverplan.report.internal.page.ZoomMap.View;
import org.jspecify.annotations.Nullable;

/** A plan from above, north up: as a still picture with a legend and a scale, or to be zoomed. */
@Door
public final class PlanMap implements Drawing {
  private final Result result;
  private final Instance instance;
  private final PlanFeatures features;
  private final Rect bounds;
  private final MapSquare square;
  private final FeatureMarks marks;
  private final boolean trails;
  private final @Nullable ServiceShading shading;
  private @Nullable String ground;
  private @Nullable String overlayWithDrones;

  /** With a mark for each user. */
  public static Drawing of(Result result) {
    return new PlanMap(result, false, false);
  }

  /** With the way that each drone took in the planner's history. */
  public static Drawing withTrails(Result result) {
    return new PlanMap(result, true, false);
  }

  /** A crowd is shown by where service is likely, and known users by their marks. */
  public static PlanMap ofService(Result result) {
    return new PlanMap(result, false, result.instance().isCrowd());
  }

  private PlanMap(Result result, boolean trails, boolean shaded) {
    this.result = result;
    this.trails = trails;
    instance = result.instance();
    features = new PlanFeatures(result);
    bounds =
        Stream.of(Kind.USER, Kind.DRONE, Kind.BASE_STATION, Kind.ROUTE, Kind.ANCHOR)
            .flatMap(features::of)
            .flatMap(feature -> feature.points().stream())
            .map(point -> Rect.centred(point.x(), point.y(), 0, 0))
            .reduce(instance.airspace().area(), Rect::union);
    square = MapSquare.around(bounds);
    marks = new FeatureMarks(features, square);
    shading = shaded ? new ServiceShading(result, square.metres()) : null;
  }

  @Override
  public String svg(String name) {
    MapLegend legend = new MapLegend(SIDE, SIDE + 15);
    entries().forEach(entry -> legend.add(entry.mark(), entry.label()));
    return legend.below(
        ground() + overlayWithDrones(), square.metres().width(), instance.city().credit());
  }

  /** A crowd beside towers gets a second view, without the drones. */
  public ZoomMap zoomable() {
    List<View> views = new ArrayList<>(List.of(new View("With drones", overlayWithDrones())));
    if (shading != null && !instance.towers().isEmpty() && !instance.drones().isEmpty()) {
      views.add(new View("Without drones", overlay(false)));
    }
    return new ZoomMap(
        square.inSvg(bounds).grownBy(0.028 * SIDE),
        square.metres().width() / SIDE,
        wideGround(),
        views,
        entries(),
        instance.city().credit());
  }

  /** With the city around the square and sharp roofs, and blank where the map has no data. */
  private String wideGround() {
    Rect metres = square.metres();
    Rect mapped = instance.hasMap() ? instance.city().area().union(bounds) : bounds;
    Rect around = metres.grownBy(metres.width() / 2);
    String surroundings =
        mapped.union(metres).equals(metres)
            ? ""
            : square.image(GroundPicture.surroundings(instance.city(), around), around, "");
    return surroundings
        + ground()
        + new BaseMap(instance.city()).roofsSvg(instance.airspace().area(), square)
        + Markup.line(
            "<path d=\"%s%s\" fill-rule=\"evenodd\" fill=\"#f6f6f6\"/>",
            square.outline(surroundings.isEmpty() ? metres : around), square.outline(mapped));
  }

  private String ground() {
    if (ground == null) {
      byte[] png =
          shading == null
              ? GroundPicture.png(instance, result.plan().positions(), square.metres())
              : GroundPicture.untinted(instance, square.metres());
      ground = square.image(png, square.metres(), "");
    }
    return ground;
  }

  private String overlayWithDrones() {
    if (overlayWithDrones == null) {
      overlayWithDrones = overlay(true);
    }
    return overlayWithDrones;
  }

  private String overlay(boolean withDrones) {
    StringBuilder svg = new StringBuilder();
    if (shading == null) {
      svg.append(airspace()).append(marks.of(Kind.USER));
    } else {
      byte[] png = Png.of(shading.image(withDrones));
      // The city is paled first, so that its colours do not muddy the shading's.
      svg.append(
          Markup.line(
              "<path d=\"%s\" fill=\"#fff\" opacity=\".45\"/>",
              square.outline(instance.airspace().area())));
      svg.append(
          square.image(png, square.metres(), " opacity=\".82\" style=\"mix-blend-mode:multiply\""));
      svg.append(airspace());
    }
    for (Kind kind : withDrones ? Kind.bottomUp() : List.of(Kind.SECTOR, Kind.TOWER)) {
      svg.append(trails && kind == Kind.ROUTE ? marks.projected().trails(result) : "");
      svg.append(kind == Kind.USER ? "" : marks.of(kind));
    }
    return svg.toString();
  }

  /** The area's edge, and the no-fly zones. */
  private String airspace() {

    StringBuilder svg = new StringBuilder();
    svg.append(
        Markup.line(
            "<path d=\"%s\" fill=\"none\" stroke=\"#5a6478\"%s><title>Area</title></path><svg width=\"%s\" height=\"%3$s\">",
            square.outline(instance.airspace().area()), FeatureMarks.DASHED, SIDE));
    instance.airspace().noFlyZones().forEach(zone -> svg.append(square.zone(zone)));
    return svg + "</svg>\n";
  }

  private List<LegendEntry> entries() {
    List<LegendEntry> entries =
        new ArrayList<>(shading == null ? legendOfUsers() : legendOfShading());
    entries.add(new LegendEntry(SvgMarks.diamond(0, 0, Colours.series(0)), "drone"));
    if (trails) {
      entries.add(new LegendEntry(SvgMarks.square(0, 0, Colours.series(0)), "its start"));
    }
    if (has(Kind.TOWER)) {
      entries.add(new LegendEntry(SvgMarks.tower(0, 0, 0.85, true), "tower"));
      entries.add(new LegendEntry(SvgMarks.tower(0, 0, 0.85, false), "tower down"));
    }
    if (has(Kind.SECTOR)) {
      entries.add(
          new LegendEntry(SvgMarks.casedLine("-8 0 8 0", Colours.TOWER), "sector's direction"));
    }
    if (has(Kind.GROUND_STATION)) {
      entries.add(new LegendEntry(SvgMarks.mast(0, 0, Colours.MUTED), "interfering station"));
    }
    if (has(Kind.ANCHOR)) {
      entries.add(new LegendEntry(SvgMarks.anchor(0, 0, Colours.series(0)), "anchor"));
      entries.add(new LegendEntry(SvgMarks.casedLine("-8 0 8 0", Style.CABLE.colour()), "tether"));
    }
    if (has(Kind.LAUNCH)) {
      entries.add(new LegendEntry(SvgMarks.launchPad(0, 0), "launch"));
      entries.add(new LegendEntry(SvgMarks.casedLine("-8 0 8 0", Style.ROUTE.colour()), "route"));
    }
    if (!instance.airspace().noFlyZones().isEmpty()) {
      entries.add(new LegendEntry(SvgMarks.zone(Style.NO_FLY.colour()), "no-fly zone"));
    }
    if (instance.hasMap()) {
      entries.add(
          new LegendEntry(SvgMarks.swatch(BaseMap.LOW_ROOF), "building (taller is darker)"));
    }
    if (!instance.city().ground().isEmpty()) {
      entries.add(new LegendEntry(SvgMarks.swatch(BaseMap.WATER), "water"));
      entries.add(new LegendEntry(SvgMarks.swatch(BaseMap.PARK), "park"));
    }
    return entries;
  }

  private static List<LegendEntry> legendOfShading() {
    List<LegendEntry> entries = new ArrayList<>();
    int step = 100 / ServiceShading.CLASSES.size();
    for (int shade = ServiceShading.CLASSES.size() - 1; shade >= 0; shade--) {
      entries.add(
          new LegendEntry(
              SvgMarks.swatch(ServiceShading.CLASSES.get(shade)),
              "%d–%d%%%s"
                  .formatted(
                      shade * step, (shade + 1) * step, entries.isEmpty() ? " get service" : "")));
    }
    return entries;
  }

  private List<LegendEntry> legendOfUsers() {
    Color first = Colours.series(0);
    boolean hasMap = instance.hasMap();
    List<LegendEntry> entries = new ArrayList<>();
    entries.add(
        new LegendEntry(
            SvgMarks.dot(0, 0, first, true), hasMap ? "user in sight" : "likely in sight"));
    entries.add(
        new LegendEntry(
            SvgMarks.dot(0, 0, first, false),
            hasMap ? "user served out of sight" : "likely out of sight"));
    entries.add(new LegendEntry(SvgMarks.cross(0, 0), "not served"));
    if (has(Kind.TOWER)) {
      entries.add(new LegendEntry(SvgMarks.towerUser(0, 0), "user of a tower"));
    }
    boolean tinted = hasMap && instance.givenLosses().isEmpty();
    if (tinted) {
      entries.add(new LegendEntry(GroundPicture.swatch(first), "ground that sees its drone"));
    }
    if (tinted && has(Kind.TOWER)) {
      entries.add(
          new LegendEntry(GroundPicture.swatch(Colours.TOWER), "ground that sees its tower"));
    }
    return entries;
  }

  private boolean has(Kind kind) {
    return features.of(kind).findAny().isPresent();
  }
}
