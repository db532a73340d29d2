package org.hoverplan.report.internal.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hoverplan.city.City;
import org.hoverplan.city.Grid;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.internal.Parallel;
import org.hoverplan.internal.Png;
import org.hoverplan.problem.Coverage;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.report.internal.Colours;

/**
 * The picture under a plan's map: a square of the city, with its ground tinted by the serving drone
 * or tower.
 */
final class GroundPicture {
  private static final int PIXELS = 1160;

  /** A cell for each pixel of the page, which shows the picture at half its size. */
  private static final int MOST_CELLS_ACROSS = PIXELS / 2;

  private static final int LEAST_CELLS_ACROSS = 120;

  /** The work that a picture may take, in links of the cheapest channel. */
  private static final double LINK_BUDGET = 4e6;

  /** The tint is striped, so that nobody takes a blue one for water or a green one for a park. */
  private static final int STRIPE_PIXELS = 7;

  private static final double STRIPE_OPACITY = 0.55;
  private static final double GAP_OPACITY = 0.14;

  /** The towers' ground is paler, so that the drones' stands out. */
  private static final double TOWER_STRENGTH = 0.45;

  private GroundPicture() {}

  /** A sample of the tint for a legend, as SVG that is centred on the origin. */
  static String swatch(Color colour) {
    return "<path d=\"M-6 -6h12v12h-12zM-6 -2l4 -4M-6 2l8 -8M-6 6l12 -12M-2 6l8 -8M2 6l4 -4\" fill=\"none\" stroke=\"%s\" opacity=\"%s\"/>"
        .formatted(Colours.hex(colour), STRIPE_OPACITY);
  }

  /** The city around a map, which is paler and coarser. */
  static byte[] surroundings(City city, Rect square) {
    BaseMap map = new BaseMap(city);
    BufferedImage image = map.ground(square, PIXELS, PIXELS);
    map.shadeHills(image, square);
    map.paintRoofs(image, square);
    veilOutside(Rect.centred(0, 0, 0, 0), image, square);
    return Png.of(image);
  }

  static byte[] untinted(Instance instance, Rect square) {
    return Png.of(painted(instance, square, PIXELS, image -> {}));
  }

  static byte[] png(Instance instance, List<Point3> positions, Rect square) {
    return instance.hasMap()
            && instance.givenLosses().isEmpty()
            && !(positions.isEmpty() && instance.towers().isEmpty())
        ? Png.of(
            painted(instance, square, PIXELS, image -> tint(image, square, instance, positions)))
        : untinted(instance, square);
  }

  static BufferedImage painted(
      Instance instance, Rect square, int pixels, Consumer<BufferedImage> underRoofs) {
    BaseMap map = new BaseMap(instance.city());
    BufferedImage image = map.ground(square, pixels, pixels);
    map.shadeHills(image, square);
    underRoofs.accept(image);
    map.paintRoofs(image, square);
    veilOutside(instance.airspace().area(), image, square);
    return image;
  }

  /**
   * Only where the map has data, or in an area that was asked for. Elsewhere, ground would seem to
   * be in sight for want of buildings.
   */
  private static void tint(
      BufferedImage image, Rect square, Instance instance, List<Point3> positions) {
    double linksPerCell =
        (positions.size() + instance.groundStations().size() + instance.towers().size() / 2.0)
            * instance.channel().relativeCost();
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
    Rect area = instance.airspace().area();
    boolean askedFor = instance.scenario().find(InstanceKeys.AREA).isPresent();
    Color[] colours =
        IntStream.range(0, positions.size()).mapToObj(Colours::series).toArray(Color[]::new);
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Parallel.forEach(
        PIXELS,
        y -> {
          int row = (PIXELS - 1 - y) * side / PIXELS;
          double northM = coverage.grid().y(row);
          for (int x = 0; x < PIXELS; x++) {
            int column = x * side / PIXELS;
            int cell = row * side + column;
            double eastM = coverage.grid().x(column);
            if (coverage.seesServer(cell)
                && area.contains(eastM, northM)
                && (askedFor || instance.city().isMapped(eastM, northM))) {
              double opacity = (x + y) % STRIPE_PIXELS < 3 ? STRIPE_OPACITY : GAP_OPACITY;
              OptionalInt drone = coverage.server(cell);
              rgb[y * PIXELS + x] =
                  Colours.mix(
                          new Color(rgb[y * PIXELS + x]),
                          drone.isPresent() ? colours[drone.getAsInt()] : Colours.TOWER,
                          drone.isPresent() ? opacity : TOWER_STRENGTH * opacity)
                      .getRGB();
            }
          }
        });
  }

  private static void veilOutside(Rect area, BufferedImage image, Rect square) {
    Path2D outside = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Rect rect : List.of(square, area)) {
      outside.append(
          new Rectangle2D.Double(rect.minX(), rect.minY(), rect.width(), rect.depth()), false);
    }
    Graphics2D graphics = BaseMap.inMetres(image, square);
    graphics.setColor(Colours.faded(Color.WHITE, 0.6));
    graphics.fill(outside);
    graphics.dispose();
  }
}
