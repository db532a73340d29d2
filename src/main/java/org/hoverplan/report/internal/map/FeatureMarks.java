package org.hoverplan.report.internal.map;

import static org.hoverplan.report.internal.map.MapSquare.SIDE;

import java.awt.Color;
import java.util.List;
import java.util.stream.Collectors;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.report.internal.page.Markup;
import org.hoverplan.report.internal.page.ZoomMap;

/** A plan's features from above, as SVG, with their names. */
final class FeatureMarks {
  static final String DASHED = " stroke-dasharray=\"4 3\"";

  private static final int MOST_LINKS = 600;
  private static final int MOST_USERS = 10_000;
  static final String HALO =
      " stroke=\"#fff\" stroke-width=\"3\" stroke-linejoin=\"round\" paint-order=\"stroke\"";

  private final PlanFeatures features;
  private final MapSquare square;
  private final SvgMarks marks;

  FeatureMarks(PlanFeatures features, MapSquare square) {
    this.features = features;
    this.square = square;
    marks = new SvgMarks(at -> square.x(at.x()), at -> square.y(at.y()));
  }

  SvgMarks projected() {
    return marks;
  }

  /** Links are drawn with their users, and backhaul is not drawn. */
  String of(Kind kind) {
    return switch (kind) {
      case USER -> users();
      case LINK, BACKHAUL -> "";
      case TOWER -> features.masts().stream().map(this::tower).collect(Collectors.joining());
      default -> features.of(kind).map(this::mark).collect(Collectors.joining());
    };
  }

  /** Many users get smaller marks, which leave the city in sight. */
  private String users() {
    List<Feature> users = features.of(Kind.USER).toList();
    int stride = 1 + (users.size() - 1) / MOST_USERS;
    double scale = Math.max(0.4, Math.min(1, Math.sqrt((double) MOST_LINKS / users.size())));
    StringBuilder svg = new StringBuilder();
    for (int index = 0; index < users.size(); index += stride) {
      Feature user = users.get(index);
      boolean clear = Style.of(user) == Style.USER_CLEAR;
      String mark = marks.user(user, clear);
      String link = "";
      if (users.size() > MOST_LINKS) {
        mark =
            Markup.line(
                "<g transform=\"matrix(%s 0 0 %1$s %s %s)\">%s</g>",
                Decimals.places(scale, 4), (1 - scale) * x(user), (1 - scale) * y(user), mark);
      } else if (!user.isServedByTower()) {
        link = features.linkTo(user).map(own -> marks.link(own, clear ? "" : DASHED)).orElse("");
      }
      String rate = user.service().map(s -> Decimals.bitRate(s.rateBps())).orElse("not served");
      svg.append(titled(user.name() + ": " + rate, link + ZoomMap.pinned(x(user), y(user), mark)));
    }
    return svg.toString();
  }

  private String mark(Feature feature) {
    if (feature.isLine()) {
      return feature.kind() == Kind.SECTOR && !isOnMap(feature)
          ? ""
          : titled(feature.name(), marks.line(feature));
    }
    Color colour = Style.colourOf(feature);
    double x = x(feature);
    double y = y(feature);
    return pinned(
        feature,
        switch (feature.kind()) {
          case DRONE ->
              SvgMarks.diamond(x, y, colour)
                  + label(feature, feature.name(), -13, " font-weight=\"bold\"");
          case LAUNCH -> SvgMarks.launchPad(x, y) + label(feature, feature.name(), 20, "");
          case ANCHOR -> SvgMarks.anchor(x, y, colour) + labelBeside(feature);
          case GROUND_STATION -> SvgMarks.mast(x, y, Colours.MUTED);
          default -> SvgMarks.mast(x, y, colour) + label(feature, feature.name(), 18, "");
        });
  }

  /** Among many masts, names show only on a map that is zoomed in. */
  private String tower(Feature mast) {
    return pinned(
        mast,
        SvgMarks.tower(x(mast), y(mast), features.towerScale(), !mast.isDown())
            + label(
                mast,
                Markup.shortened(mast.name(), 16) + (mast.isDown() ? " (down)" : ""),
                20,
                features.hasFewMasts() ? "" : " class=\"minor\" display=\"none\""));
  }

  /** Drones are named above and the rest below, since one often hovers over another. */
  private String label(Feature feature, String text, double down, String attributes) {
    return Markup.line(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\"%s%s>%s</text>",
        Math.max(24, Math.min(SIDE - 24, x(feature))),
        Math.max(12, Math.min(SIDE - 2, y(feature) + down)),
        attributes,
        HALO,
        Markup.escape(Markup.shortened(text, 24)));
  }

  /** An anchor is close to its drone, so its name goes to the side, towards the map's middle. */
  private String labelBeside(Feature feature) {
    boolean toLeft = x(feature) > SIDE / 2.0;
    return Markup.line(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\"%s>%s</text>",
        x(feature) + (toLeft ? -14 : 14),
        y(feature) + 4,
        toLeft ? "end" : "start",
        HALO,
        Markup.escape(Markup.shortened(feature.name(), 26)));
  }

  private String pinned(Feature feature, String svg) {
    return isOnMap(feature)
        ? titled(feature.name(), ZoomMap.pinned(x(feature), y(feature), svg))
        : "";
  }

  private static String titled(String title, String svg) {
    return Markup.line("<g><title>%s</title>%s</g>", Markup.escape(title), svg);
  }

  private boolean isOnMap(Feature feature) {
    Point3 at = feature.position();
    return square.metres().contains(at.x(), at.y());
  }

  private double x(Feature feature) {
    return square.x(feature.position().x());
  }

  private double y(Feature feature) {
    return square.y(feature.position().y());
  }
}
