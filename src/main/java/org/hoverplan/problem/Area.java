package org.hoverplan.problem;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Decimals;

/** The value of {@code area}: what bounds the drones and the drawn users. */
public sealed interface Area {
  /** The area in the city's frame. A box that misses the map is a {@link BadInputException}. */
  Rect in(City city);

  /** A box of degrees. */
  record Box(GeoBox box) implements Area {
    @Override
    public Rect in(City city) {
      Rect rect = city.frame().toLocal(box);
      refuseIfMisordered(city);
      boolean onMap = city.buildingCount() == 0 || rect.intersects(city.extent().grownBy(1000));
      if (!onMap || !(rect.width() > 0 && rect.depth() > 0)) {
        throw new BadInputException(
            "The area %s is not on the map, which spans %s. Give W,S,E,N, longitude first."
                .formatted(box, city.frame().toGeoBox(city.area())));
      }
      return rect;
    }

    /** A box in another order, such as W,E,S,N, may still touch the map, and span continents. */
    private void refuseIfMisordered(City city) {
      double sideM = sideM(box);
      GeoBox reordered =
          new GeoBox(box.west(), /* south= */ box.east(), /* east= */ box.south(), box.north());
      boolean fitsBetter =
          city.buildingCount() > 0
              && box.east() < box.north()
              && sideM > 10 * sideM(reordered)
              && city.extent()
                  .contains(
                      city.frame().toLocal(reordered).centreX(),
                      city.frame().toLocal(reordered).centreY());
      if (fitsBetter || sideM > Size.LONGEST_SIDE_M) {
        throw new BadInputException(
            "The area %s is %s km across. The order is W,S,E,N%s"
                .formatted(
                    box,
                    Decimals.places(sideM / 1000, 0),
                    fitsBetter
                        ? ": did you mean " + reordered + "?"
                        : ", and a side is at most 200 km."));
      }
    }

    private static double sideM(GeoBox box) {
      double widthDeg = box.widthDeg() * Math.cos(Math.toRadians((box.south() + box.north()) / 2));
      return 111_000 * Math.max(widthDeg, box.north() - box.south());
    }

    @Override
    public String toString() {
      return box.toString();
    }
  }

  /** A size, centred on the map. */
  record Size(double widthM, double depthM) implements Area {
    private static final double LONGEST_SIDE_M = 200_000;
    private static final Pattern FORM =
        Pattern.compile("(\\d+\\.?\\d*)\\s*m?(?:\\s*[x×]\\s*(\\d+\\.?\\d*)\\s*m?)?");

    @Override
    public Rect in(City city) {
      return Rect.centred(city.area().centreX(), city.area().centreY(), widthM, depthM);
    }

    @Override
    public String toString() {
      return BigDecimal.valueOf(widthM).toPlainString()
          + "x"
          + BigDecimal.valueOf(depthM).toPlainString();
    }
  }

  /** Reads W,S,E,N or a size such as 600x400, or throws a {@link BadInputException}. */
  static Area parse(String text) {
    if (text.contains(",")) {
      return new Box(GeoBox.parse(text.replaceAll("[\\[\\]]", "")));
    }
    Matcher size = Size.FORM.matcher(text);
    if (size.matches()) {
      double widthM = Double.parseDouble(size.group(1));
      double depthM = size.group(2) == null ? widthM : Double.parseDouble(size.group(2));
      if (Math.min(widthM, depthM) >= 1 && Math.max(widthM, depthM) <= Size.LONGEST_SIDE_M) {
        return new Size(widthM, depthM);
      }
    }
    throw new BadInputException(
        "'" + text + "' is not an area. Give W,S,E,N, or 1 to 200000 metres, as 600 or 600x400.");
  }
}
