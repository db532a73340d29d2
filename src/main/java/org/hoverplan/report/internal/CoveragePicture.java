package org.hoverplan.report.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;

/** A coverage layer from above, painted tile by tile, with a legend, scale and north arrow. */
public final class CoveragePicture {
  private static final int LONG_SIDE = 1200;
  private static final int MARGIN = 24;
  private static final int TOP = 60;
  private static final int LEGEND_WIDTH = 200;
  private static final int LINE = 28;
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 16);

  private final CoverageLayer layer;
  private final Grid grid;
  private final double pixelsPerM;
  private final BufferedImage map;

  public CoveragePicture(CoverageLayer layer, Grid grid) {
    this.layer = layer;
    this.grid = grid;
    pixelsPerM = LONG_SIDE / Math.max(grid.bounds().width(), grid.bounds().depth());
    map =
        new BufferedImage(
            Math.max(1, (int) Math.round(grid.bounds().width() * pixelsPerM)),
            Math.max(1, (int) Math.round(grid.bounds().depth() * pixelsPerM)),
            BufferedImage.TYPE_INT_RGB);
  }

  /** Paints the pixels over a tile: whole rows of the grid, from {@code firstRow} northwards. */
  public void paint(Coverage tile, int firstRow) {
    for (int y = 0; y < map.getHeight(); y++) {
      int row = (int) ((y + 0.5) * grid.rows() / map.getHeight()) - firstRow;
      for (int x = 0; row >= 0 && row < tile.grid().rows() && x < map.getWidth(); x++) {
        int cell = row * grid.columns() + (int) ((x + 0.5) * grid.columns() / map.getWidth());
        Color colour =
            tile.isIndoors(cell) ? CoverageLayer.INDOORS : layer.colour(layer.value(tile, cell));
        map.setRGB(x, map.getHeight() - 1 - y, colour.getRGB());
      }
    }
  }

  public BufferedImage finish(Instance instance, List<Point3> positions) {
    List<String> ids = instance.drones().stream().map(Drone::id).toList();
    List<CoverageLayer.Entry> legend = layer.legend(ids);
    int right = 2 * MARGIN + Math.max(map.getWidth(), LONG_SIDE / 2);
    int bottom = TOP + Math.max(map.getHeight(), LINE * legend.size());
    BufferedImage image =
        new BufferedImage(right + LEGEND_WIDTH, bottom + 3 * LINE, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.drawImage(map, MARGIN, TOP, null);
    graphics.setFont(TEXT);
    for (int drone = 0; drone < positions.size(); drone++) {
      drawDrone(graphics, positions.get(drone), ids.get(drone));
    }
    drawLegend(graphics, legend, right);
    drawScaleAndNorth(graphics, bottom + LINE);
    graphics.setFont(TEXT.deriveFont(Font.BOLD, 24));
    graphics.drawString(layer.title(), MARGIN, TOP - 20);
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
    int x = MARGIN + (int) ((at.x() - grid.minX()) * pixelsPerM);
    int y = TOP + (int) ((grid.bounds().maxY() - at.y()) * pixelsPerM);
    graphics.setColor(Color.WHITE);
    graphics.fillOval(x - 9, y - 9, 18, 18);
    graphics.fillRoundRect(
        x + 12, y - 11, graphics.getFontMetrics().stringWidth(id) + 10, 22, 8, 8);
    graphics.setColor(Colours.INK);
    graphics.fillOval(x - 6, y - 6, 12, 12);
    graphics.drawString(id, x + 17, y + 6);
  }

  private static void drawLegend(Graphics2D graphics, List<CoverageLayer.Entry> legend, int x) {
    for (int i = 0; i < legend.size(); i++) {
      graphics.setColor(legend.get(i).colour());
      graphics.fillRect(x, TOP + i * LINE, 22, 22);
      graphics.setColor(Colours.INK);
      graphics.drawString(legend.get(i).label(), x + 32, TOP + i * LINE + 17);
    }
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
