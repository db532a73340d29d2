package org.hoverplan.report.internal.map;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoverplan.city.City;
import org.hoverplan.city.Footprints;
import org.hoverplan.city.Rect;
import org.hoverplan.city.Street;
import org.hoverplan.city.Surface;
import org.hoverplan.city.Terrain;
import org.hoverplan.internal.Decimals;
import org.hoverplan.internal.Door;
import org.hoverplan.report.internal.Colours;
import org.locationtech.jts.awt.ShapeWriter;

/**
 * Paints a city from above, north up, in colours that stay behind the data: water, parks, squares,
 * piers, streets, bridges and roofs. The report's map, the coverage pictures and the viewer's
 * ground all come from here.
 */
@Door
public final class BaseMap {
  static final Color LAND = new Color(0xe9e9e8);
  static final Color WATER = new Color(0xb2d3eb);
  static final Color PARK = new Color(0xc6dfb8);
  static final Color LOW_ROOF = new Color(0xc9ccd3);
  private static final Color HIGH_ROOF = new Color(0x596173);
  private static final Color PAVING = new Color(0xf1eee8);
  private static final Color ROAD = new Color(0xfdfdfc);
  private static final Color MOTORWAY = new Color(0xfbf1d9);
  private static final Color PATH = new Color(0xf6f4ef);
  private static final Color BRIDGE_EDGE = new Color(0x98a1b0);

  /** A roof is at its darkest from this height up. */
  private static final double HIGH_ROOF_M = 200;

  /** A street that is narrower than this in the picture would only be noise. */
  private static final double LEAST_STREET_PIXELS = 0.5;

  /** In a picture of a large city, a house is smaller than a pixel and must keep its corners. */
  private static final double LONGEST_SKIPPED_EDGE_M = 2;

  private static final int MOST_SVG_ROOFS = 5000;

  private record Line(Shape centre, Rectangle2D reach, Street street) {}

  private final City city;
  private final Map<Surface, List<Shape>> areas = new EnumMap<>(Surface.class);
  private final List<Line> streets;

  public BaseMap(City city) {
    this.city = city;
    ShapeWriter shapes = new ShapeWriter();
    for (Surface surface : Surface.values()) {
      areas.put(surface, city.ground().areas(surface).stream().map(shapes::toShape).toList());
    }
    // Paths lie under roads, and roads under motorways.
    streets =
        city.ground().streets().stream()
            .sorted(Comparator.comparing(Street::kind).reversed())
            .map(BaseMap::lineOf)
            .toList();
  }

  /** Paints the ground of {@code bounds} over the whole image, and leaves bare land as it is. */
  public void paintGround(BufferedImage image, Rect bounds) {
    Graphics2D graphics = inMetres(image, bounds);
    double pixelM = bounds.width() / image.getWidth();
    areas.forEach(
        (surface, shapes) -> {
          graphics.setColor(colourOf(surface));
          shapes.forEach(graphics::fill);
        });
    List<Line> shown =
        linesIn(bounds)
            .filter(line -> line.street().widthM() > LEAST_STREET_PIXELS * pixelM)
            .toList();
    List<Line> bridges = shown.stream().filter(line -> line.street().isBridge()).toList();
    shown.stream()
        .filter(line -> !line.street().isBridge())
        .forEach(line -> drawStreet(graphics, line));
    graphics.setColor(BRIDGE_EDGE);
    for (Line bridge : bridges) {
      graphics.setStroke(stroke(bridge.street().widthM() + 1 + pixelM / 2, BasicStroke.CAP_BUTT));
      graphics.draw(bridge.centre());
    }
    bridges.forEach(bridge -> drawStreet(graphics, bridge));
    graphics.dispose();
  }

  /** Draws the roads as faint lines, over a layer that hides the ground. */
  void traceRoads(BufferedImage image, Rect bounds) {
    Graphics2D graphics = inMetres(image, bounds);
    graphics.setColor(Colours.faded(Color.WHITE, 0.3));
    graphics.setStroke(stroke(0.9 * bounds.width() / image.getWidth(), BasicStroke.CAP_BUTT));
    linesIn(bounds)
        .filter(line -> line.street().kind() != Street.Kind.PATH)
        .forEach(line -> graphics.draw(line.centre()));
    graphics.dispose();
  }

  /** Shades the slopes of an opaque image, as if lit from the north-west. */
  void shadeHills(BufferedImage image, Rect bounds) {
    Terrain terrain = city.terrain();
    if (terrain.isLevel()) {
      return;
    }
    double pixelM = bounds.width() / image.getWidth();
    double stepM = Math.max(pixelM, terrain.grid().cellM());
    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        double x = bounds.minX() + (column + 0.5) * pixelM;
        double y = bounds.maxY() - (row + 0.5) * pixelM;
        double fall =
            (terrain.elevationAt(x - stepM, y + stepM) - terrain.elevationAt(x + stepM, y - stepM))
                / (2 * stepM);
        Color flat = new Color(image.getRGB(column, row));
        if (!flat.equals(WATER)) {
          double share = Math.abs(fall) / (1 + Math.abs(fall));
          image.setRGB(
              column,
              row,
              (fall > 0
                      ? Colours.mix(flat, Colours.INK, 0.2 * share)
                      : Colours.mix(flat, Color.WHITE, share))
                  .getRGB());
        }
      }
    }
  }

  /** Paints the roofs, the taller ones darker and on top. */
  void paintRoofs(BufferedImage image, Rect bounds) {

    double pixelM = bounds.width() / image.getWidth();
    Graphics2D graphics = inMetres(image, bounds);
    graphics.setStroke(
        new BasicStroke((float) (0.8 * pixelM), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    for (int index : lowestFirst(bounds)) {
      Color roof = roofColour(index);
      Shape outline = outlineOf(city.footprints(), index, Math.min(pixelM, LONGEST_SKIPPED_EDGE_M));
      graphics.setColor(roof);
      graphics.fill(outline);
      if (pixelM < 2.5) {
        graphics.setColor(Colours.mix(roof, Colours.INK, 0.22));
        graphics.draw(outline);
      }
    }
    graphics.dispose();
  }

  /** The same as SVG, which stays sharp when zoomed. Empty if there are too many for a browser. */
  String roofsSvg(Rect bounds, MapSquare square) {
    List<Integer> buildings = lowestFirst(bounds);
    if (buildings.size() > MOST_SVG_ROOFS) {
      return "";
    }
    StringBuilder svg =
        new StringBuilder("<g fill-rule=\"evenodd\" stroke=\"#8d94a3\" stroke-width=\".25\">\n");
    double[] at = new double[6];
    for (int index : buildings) {
      svg.append("<path class=\"roof\" fill=\"" + Colours.hex(roofColour(index)) + "\" d=\"");
      for (PathIterator path = outlineOf(city.footprints(), index, 0.5).getPathIterator(null);
          !path.isDone();
          path.next()) {
        int step = path.currentSegment(at);
        svg.append(
            step == PathIterator.SEG_CLOSE
                ? "z"
                : (step == PathIterator.SEG_MOVETO ? "M" : " ")
                    + Decimals.places(square.x(at[0]), 2)
                    + " "
                    + Decimals.places(square.y(at[1]), 2));
      }
      svg.append("\"/>\n");
    }
    return svg + "</g>\n";
  }

  /** Makes the image clear wherever a building stands on the ground. */
  static void eraseBuildings(City city, BufferedImage image, Rect bounds) {
    Graphics2D graphics = inMetres(image, bounds);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    graphics.setComposite(AlphaComposite.Clear);
    city.footprints()
        .forEachNear(
            bounds,
            building -> {
              if (!city.isRaised(building)) {
                graphics.fill(outlineOf(city.footprints(), building, 0));
              }
            });
    graphics.dispose();
  }

  private List<Integer> lowestFirst(Rect bounds) {
    List<Integer> buildings = new ArrayList<>();
    city.footprints().forEachNear(bounds, buildings::add);
    buildings.sort(Comparator.comparingDouble(city::topZ));
    return buildings;
  }

  private Color roofColour(int building) {
    return Colours.mix(
        LOW_ROOF, HIGH_ROOF, Math.min(1, city.building(building).topHeightM() / HIGH_ROOF_M));
  }

  /** Leaves out corners that are too close to the last to be seen. */
  private static Shape outlineOf(Footprints footprints, int building, double leastStepM) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (int ring = footprints.firstRing(building);
        ring < footprints.firstRing(building + 1);
        ring++) {
      int last = footprints.firstVertex(ring);
      int end = footprints.firstVertex(ring + 1);
      path.moveTo(footprints.x(last), footprints.y(last));
      for (int vertex = last + 1; vertex < end; vertex++) {
        double stepM =
            Math.abs(footprints.x(vertex) - footprints.x(last))
                + Math.abs(footprints.y(vertex) - footprints.y(last));
        if (stepM >= leastStepM) {
          path.lineTo(footprints.x(vertex), footprints.y(vertex));
          last = vertex;
        }
      }
      path.closePath();
    }
    return path;
  }

  /** An opaque image of the ground of {@code bounds}. */
  public BufferedImage ground(Rect bounds, int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Arrays.fill(((DataBufferInt) image.getRaster().getDataBuffer()).getData(), LAND.getRGB());
    paintGround(image, bounds);
    return image;
  }

  private Stream<Line> linesIn(Rect bounds) {
    return streets.stream()
        .filter(
            line ->
                line.reach()
                    .intersects(bounds.minX(), bounds.minY(), bounds.width(), bounds.depth()));
  }

  /** Draws in the city's own coordinates. */
  static Graphics2D inMetres(BufferedImage image, Rect bounds) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(image.getWidth() / bounds.width(), -image.getHeight() / bounds.depth());
    graphics.translate(-bounds.minX(), -bounds.maxY());
    return graphics;
  }

  private static void drawStreet(Graphics2D graphics, Line line) {
    graphics.setColor(
        switch (line.street().kind()) {
          case MOTORWAY -> MOTORWAY;
          case ROAD -> ROAD;
          case PATH -> PATH;
        });
    graphics.setStroke(stroke(line.street().widthM(), BasicStroke.CAP_ROUND));
    graphics.draw(line.centre());
  }

  private static BasicStroke stroke(double widthM, int cap) {
    return new BasicStroke((float) widthM, cap, BasicStroke.JOIN_ROUND);
  }

  private static Color colourOf(Surface surface) {
    return switch (surface) {
      case PARK -> PARK;
      case WATER -> WATER;
      case SQUARE, PIER, BRIDGE -> PAVING;
    };
  }

  private static Line lineOf(Street street) {
    Path2D centre = new Path2D.Float(Path2D.WIND_NON_ZERO, street.vertexCount());
    centre.moveTo(street.x(0), street.y(0));
    for (int vertex = 1; vertex < street.vertexCount(); vertex++) {
      centre.lineTo(street.x(vertex), street.y(vertex));
    }
    Rectangle2D box = centre.getBounds2D();
    double marginM = street.widthM();
    return new Line(
        centre,
        new Rectangle2D.Double(
            box.getX() - marginM,
            box.getY() - marginM,
            box.getWidth() + 2 * marginM,
            box.getHeight() + 2 * marginM),
        street);
  }
}
