package org.hoverplan.report.internal.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Surface;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.PlanFeatures.Kind;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.CoverageLayer;
import org.hoverplan.report.internal.Reports;
import org.hoverplan.report.internal.Style;
import org.hoverplan.report.internal.page.Markup;

/** A coverage layer from above, painted tile by tile, with a legend, scale and north arrow. */
public final class CoveragePicture implements Reports.TiledPicture {
  private static final Color INDOORS = BaseMap.LOW_ROOF;
  private static final int RAMP_HEIGHT = 280;
  private static final int LONG_SIDE = 1200;
  private static final int MARGIN = 24;
  private static final int TOP = 60;
  private static final int LEGEND_WIDTH = 200;
  private static final int LINE = 28;
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 16);

  private final CoverageLayer layer;
  private final Grid grid;
  private final double pixelsPerM;
  private final Instance instance;
  private final DoubleToIntFunction palette;
  private final BufferedImage map;

  public CoveragePicture(CoverageLayer layer, Instance instance, Grid grid) {
    this.instance = instance;
    palette = layer.palette(instance);
    this.layer = layer;
    this.grid = grid;
    pixelsPerM = LONG_SIDE / Math.max(grid.bounds().width(), grid.bounds().depth());
    map =
        new BufferedImage(
            Math.max(1, (int) Math.round(grid.bounds().width() * pixelsPerM)),
            Math.max(1, (int) Math.round(grid.bounds().depth() * pixelsPerM)),
            BufferedImage.TYPE_INT_ARGB);
  }

  @Override
  public void paint(Coverage tile, int firstRow) {
    for (int y = 0; y < map.getHeight(); y++) {
      int row = (int) ((y + 0.5) * grid.rows() / map.getHeight()) - firstRow;
      for (int x = 0; row >= 0 && row < tile.grid().rows() && x < map.getWidth(); x++) {
        int cell = row * grid.columns() + (int) ((x + 0.5) * grid.columns() / map.getWidth());
        if (!tile.isWater(cell)) {
          map.setRGB(
              x,
              map.getHeight() - 1 - y,
              tile.isIndoors(cell)
                  ? INDOORS.getRGB()
                  : palette.applyAsInt(layer.value(tile, instance.drones().size(), cell)));
        }
      }
    }
  }

  @Override
  public BufferedImage finish(List<Point3> positions) {
    List<String> ids = instance.drones().stream().map(Drone::id).toList();
    CoverageLayer.Key key = layer.key(instance);
    int keyHeight = key.isRamp() ? RAMP_HEIGHT + LINE / 2 : LINE * key.labels().size();
    int right = 2 * MARGIN + Math.max(map.getWidth(), LONG_SIDE / 2);
    int bottom = TOP + Math.max(map.getHeight(), keyHeight + 4 * LINE);
    BufferedImage image =
        new BufferedImage(right + LEGEND_WIDTH, bottom + 3 * LINE, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.drawImage(overGround(), MARGIN, TOP, null);
    graphics.setFont(TEXT);
    drawTowers(graphics, new PlanFeatures(instance, positions, Optional.empty()));
    for (int drone = 0; drone < positions.size(); drone++) {
      drawDrone(graphics, positions.get(drone), ids.get(drone));
    }
    drawKey(graphics, key, right);
    drawSwatch(graphics, INDOORS, "Indoors", right, TOP + keyHeight);
    int y = TOP + keyHeight + LINE;
    if (!instance.city().ground().areas(Surface.WATER).isEmpty()) {
      drawSwatch(graphics, BaseMap.WATER, "Water", right, y);
      y += LINE;
    }
    for (boolean isUp : List.of(true, false)) {
      if (instance.towers().stream().anyMatch(tower -> tower.isUp() == isUp)) {
        drawMast(graphics, right + 11, y + 9, 1, isUp);
        graphics.setColor(Colours.INK);
        graphics.drawString(isUp ? "Tower" : "Tower, down", right + 32, y + 17);
        y += LINE;
      }
    }
    drawScaleAndNorth(graphics, bottom + LINE);
    graphics.setFont(TEXT.deriveFont(Font.BOLD, 24));
    graphics.drawString(key.title(), MARGIN, TOP - 20);
    graphics.setFont(TEXT.deriveFont(13f));
    graphics.setColor(Colours.MUTED);
    graphics.drawString(instance.city().credit(), MARGIN, bottom + 2 * LINE + 8);
    graphics.dispose();
    return image;
  }

  private void drawDrone(Graphics2D graphics, Point3 at, String id) {
    if (!grid.bounds().contains(at.x(), at.y())) {
      return;
    }
    int x = x(at);
    int y = y(at);
    graphics.setColor(Color.WHITE);
    graphics.fillOval(x - 9, y - 9, 18, 18);
    drawName(graphics, id, x, y);
    graphics.fillOval(x - 6, y - 6, 12, 12);
  }

  private void drawTowers(Graphics2D graphics, PlanFeatures features) {
    for (Feature sector : features.of(Kind.SECTOR).filter(this::isOnMap).toList()) {
      Point3 tip = sector.points().get(1);
      Line2D line = new Line2D.Double(x(sector.position()), y(sector.position()), x(tip), y(tip));
      drawCased(graphics, line, Style.colourOf(sector), (float) Style.of(sector).screenSize());
    }
    for (Feature mast : features.masts().stream().filter(this::isOnMap).toList()) {
      drawMast(
          graphics, x(mast.position()), y(mast.position()), features.towerScale(), !mast.isDown());
      if (features.hasFewMasts()) {
        drawName(
            graphics, Markup.shortened(mast.name(), 16), x(mast.position()), y(mast.position()));
      }
    }
  }

  /** A triangle on its tip, hollow for a mast that is down. */
  private static void drawMast(Graphics2D graphics, int x, int y, double scale, boolean isUp) {
    int half = (int) Math.round(9 * scale);
    Polygon triangle =
        new Polygon(
            new int[] {x - half, x + half, x},
            new int[] {y - 2 * half / 3, y - 2 * half / 3, y + half},
            3);
    graphics.setColor(isUp ? Colours.TOWER : Color.WHITE);
    graphics.fill(triangle);
    drawCased(graphics, triangle, isUp ? Colours.TOWER : Colours.TOWER_DOWN, 2);
    if (isUp) {
      graphics.fill(triangle);
    }
  }

  private static void drawCased(Graphics2D graphics, Shape shape, Color colour, float width) {
    graphics.setColor(Color.WHITE);
    graphics.setStroke(new BasicStroke(width + 2.5f));
    graphics.draw(shape);
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(width));
    graphics.draw(shape);
  }

  private static void drawName(Graphics2D graphics, String name, int x, int y) {
    graphics.setColor(Color.WHITE);
    graphics.fillRoundRect(
        x + 12, y - 11, graphics.getFontMetrics().stringWidth(name) + 10, 22, 8, 8);
    graphics.setColor(Colours.INK);
    graphics.drawString(name, x + 17, y + 6);
  }

  private boolean isOnMap(Feature feature) {
    return grid.bounds().contains(feature.position().x(), feature.position().y());
  }

  private int x(Point3 at) {
    return MARGIN + (int) ((at.x() - grid.minX()) * pixelsPerM);
  }

  private int y(Point3 at) {
    return TOP + (int) ((grid.bounds().maxY() - at.y()) * pixelsPerM);
  }

  private BufferedImage overGround() {
    BaseMap city = new BaseMap(instance.city());
    BufferedImage image = city.ground(grid.bounds(), map.getWidth(), map.getHeight());
    Graphics2D graphics = image.createGraphics();
    graphics.drawImage(map, 0, 0, null);
    graphics.dispose();
    city.traceRoads(image, grid.bounds());
    return image;
  }

  private static void drawKey(Graphics2D graphics, CoverageLayer.Key key, int x) {
    int labels = key.labels().size();
    if (!key.isRamp()) {
      for (int i = 0; i < labels; i++) {
        drawSwatch(graphics, key.colours().get(i), key.labels().get(i), x, TOP + i * LINE);
      }
      return;
    }
    for (int up = 0; up < RAMP_HEIGHT; up++) {
      graphics.setColor(key.colours().get(up * key.colours().size() / RAMP_HEIGHT));
      graphics.fillRect(x, TOP + RAMP_HEIGHT - 1 - up, 22, 1);
    }
    graphics.setColor(Colours.INK);
    for (int i = 0; i < labels; i++) {
      int y = TOP + (RAMP_HEIGHT - 1) * (labels - 1 - i) / (labels - 1);
      graphics.fillRect(x + 22, y, 5, 1);
      graphics.drawString(key.labels().get(i), x + 32, y + 6);
    }
  }

  private static void drawSwatch(Graphics2D graphics, Color colour, String label, int x, int y) {
    graphics.setColor(colour);
    graphics.fillRect(x, y, 22, 22);
    graphics.setColor(Colours.INK);
    graphics.drawString(label, x + 32, y + 17);
  }

  private void drawScaleAndNorth(Graphics2D graphics, int y) {
    double mostM = LONG_SIDE / 4.0 / pixelsPerM;
    double decadeM = Math.pow(10, Math.floor(Math.log10(mostM)));
    double lengthM = decadeM * (mostM >= 5 * decadeM ? 5 : mostM >= 2 * decadeM ? 2 : 1);
    int length = (int) Math.round(lengthM * pixelsPerM);
    graphics.setColor(Colours.INK);
    graphics.fillPolygon(
        new int[] {MARGIN, MARGIN + 7, MARGIN + 14, MARGIN + 7},
        new int[] {y + 4, y - 16, y + 4, y - 1},
        4);
    graphics.drawString("N", MARGIN + 18, y);
    graphics.fillRect(MARGIN + 60, y - 8, length, 5);
    graphics.drawString(Decimals.digits(lengthM, 3) + " m", MARGIN + 68 + length, y);
  }
}
