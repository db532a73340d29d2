package org.hoverplan.report.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hoverplan.city.Building;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Parallel;
import org.hoverplan.internal.Png;
import org.hoverplan.sight.GroundShadow;
import org.hoverplan.sight.LineOfSight;
import org.locationtech.jts.awt.ShapeWriter;

/** A square of the city from above: roofs, and ground tinted by the nearest drone in sight. */
final class GroundPicture {
  static final Color SHADOW = new Color(0xffffff);
  static final Color LOW_ROOF = new Color(0xcfd3da);

  private static final Color HIGH_ROOF = new Color(0x596173);
  private static final int PIXELS = 1100;

  private GroundPicture() {}

  static Color tint(int drone) {
    return Colours.mix(Color.WHITE, Colours.series(drone), 0.38);
  }

  static byte[] png(LineOfSight sight, Rect square, List<Point3> drones, double userHeightM) {
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.drawImage(coverage(sight, square, drones, userHeightM), 0, 0, PIXELS, PIXELS, null);
    drawRoofs(graphics, sight.city(), square);
    graphics.dispose();
    return Png.of(image);
  }

  private static BufferedImage coverage(
      LineOfSight sight, Rect square, List<Point3> drones, double userHeightM) {
    // Over terrain each cell is traced, so the cells are coarser there, as for a large fleet.
    double links = sight.city().terrain().isFlat() ? 2e7 : 1e6;
    int side = (int) Math.min(PIXELS, Math.sqrt(links / Math.max(1, drones.size())));
    Grid grid = new Grid(square.minX(), square.minY(), square.width() / side, side, side);
    GroundShadow[] shadows = new GroundShadow[drones.size()];
    Parallel.forEach(
        shadows.length, i -> shadows[i] = GroundShadow.of(sight, drones.get(i), grid, userHeightM));
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        Point3 cell = sight.city().pointAt(grid.x(column), grid.y(row), userHeightM);
        int nearest = nearestInSight(cell, row * side + column, drones, shadows);
        image.setRGB(column, side - 1 - row, (nearest < 0 ? SHADOW : tint(nearest)).getRGB());
      }
    }
    return image;
  }

  private static int nearestInSight(
      Point3 cell, int index, List<Point3> drones, GroundShadow[] shadows) {
    int nearest = -1;
    double nearestM = Double.POSITIVE_INFINITY;
    for (int drone = 0; drone < shadows.length; drone++) {
      if (shadows[drone].isClear(index) && drones.get(drone).distanceTo(cell) < nearestM) {
        nearest = drone;
        nearestM = drones.get(drone).distanceTo(cell);
      }
    }
    return nearest;
  }

  private static void drawRoofs(Graphics2D graphics, City city, Rect square) {
    List<Integer> buildings = new ArrayList<>();
    city.footprints().forEachNear(square, buildings::add);
    buildings.sort(Comparator.comparingDouble(city::topZ));
    double scale = PIXELS / square.width();
    ShapeWriter shapes =
        new ShapeWriter(
            (from, to) ->
                to.setLocation((from.x - square.minX()) * scale, (square.maxY() - from.y) * scale));
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setStroke(new BasicStroke(0.8f));
    for (int index : buildings) {
      Building building = city.building(index);
      Color roof = Colours.mix(LOW_ROOF, HIGH_ROOF, Math.min(1, building.topHeightM() / 200));
      Shape outline = shapes.toShape(building.footprint());
      graphics.setColor(roof);
      graphics.fill(outline);
      if (scale > 0.4) {
        graphics.setColor(Colours.mix(roof, Colours.INK, 0.22));
        graphics.draw(outline);
      }
    }
  }
}
