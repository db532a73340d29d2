package org.hoverplan.report.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Png;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Instance;

/**
 * The picture under a plan's map: a square of the city, with its ground tinted by the serving
 * drone.
 */
final class GroundPicture {
  private static final int PIXELS = 1160;
  private static final int MOST_CELLS_ACROSS = 800;
  private static final int LEAST_CELLS_ACROSS = 120;

  /** The work that a picture may take, in links of the cheapest channel. */
  private static final double LINK_BUDGET = 4e6;

  private static final double TINT_OPACITY = 0.3;

  private GroundPicture() {}

  /** The colour of bare land that sees its serving drone. */
  static Color tint(int drone) {
    return Colours.mix(BaseMap.LAND, Colours.series(drone), TINT_OPACITY);
  }

  static byte[] png(Instance instance, List<Point3> positions, Rect square) {
    BaseMap map = new BaseMap(instance.city());
    BufferedImage image = BaseMap.land(PIXELS, PIXELS);
    map.paintGround(image, square);
    map.shadeHills(image, square);
    if (instance.hasMap()) {
      Graphics2D graphics = image.createGraphics();
      graphics.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      graphics.drawImage(tints(instance, positions, square), 0, 0, PIXELS, PIXELS, null);
      graphics.dispose();
    }
    map.paintRoofs(image, square);
    return Png.of(image);
  }

  private static BufferedImage tints(Instance instance, List<Point3> positions, Rect square) {
    double linksPerCell =
        (positions.size() + instance.groundStations().size()) * instance.channel().relativeCost();
    int side =
        (int)
            Math.max(
                LEAST_CELLS_ACROSS,
                Math.min(MOST_CELLS_ACROSS, Math.sqrt(LINK_BUDGET / linksPerCell)));
    Coverage coverage =
        Coverage.of(
            instance,
            positions,
            new Grid(square.minX(), square.minY(), square.width() / side, side, side));
    int[] tints =
        IntStream.range(0, positions.size())
            .map(drone -> Colours.faded(Colours.series(drone), TINT_OPACITY).getRGB())
            .toArray();
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int cell = 0; cell < argb.length; cell++) {
      if (coverage.seesServer(cell)) {
        argb[(side - 1 - cell / side) * side + cell % side] =
            tints[coverage.server(cell).orElseThrow()];
      }
    }
    return image;
  }
}
