package org.hoverplan.report.internal.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.network.Tower;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Service;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.locationtech.jts.awt.ShapeWriter;

/**
 * Moments of a simulation from above, north up, as the frames of a film. The city is painted once.
 * It draws no text, and so needs no fonts and no display.
 */
public final class MomentPicture {
  /** Video codecs want a multiple of 16. */
  public static final int PIXELS = 640;

  private final Rect square;
  private final double pixelM;
  private final BufferedImage background;

  public MomentPicture(Instance instance) {
    square = MapSquare.around(instance.airspace().area()).metres();
    pixelM = square.width() / PIXELS;
    background = GroundPicture.painted(instance, square, PIXELS, image -> {});
    Graphics2D graphics = BaseMap.inMetres(background, square);
    graphics.setColor(Colours.faded(Style.NO_FLY.colour(), 0.3));
    instance
        .airspace()
        .noFlyZones()
        .forEach(zone -> graphics.fill(new ShapeWriter().toShape(zone)));
    graphics.dispose();
  }

  /** Red, green and blue for each pixel, row by row from the north. */
  public byte[] rgb(Result moment) {
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
    image.setData(background.getRaster());
    Graphics2D graphics = BaseMap.inMetres(image, square);
    graphics.setStroke(new BasicStroke((float) (1.5 * pixelM)));
    List<Point3> drones = moment.plan().positions();
    for (int user = 0; user < moment.instance().users().size(); user++) {
      drawUser(
          graphics,
          moment.instance().users().get(user).position(),
          moment.evaluation().services().get(user),
          drones);
    }
    for (Tower tower : moment.instance().towers()) {
      drawMark(graphics, tower.position(), 3, tower.isUp() ? Colours.TOWER : Colours.TOWER_DOWN);
    }
    for (int drone = 0; drone < drones.size(); drone++) {
      drawMark(graphics, drones.get(drone), 4, Colours.series(drone));
    }
    graphics.dispose();

    byte[] rgb = new byte[3 * PIXELS * PIXELS];
    int next = 0;
    for (int pixel : (int[]) image.getRaster().getDataElements(0, 0, PIXELS, PIXELS, null)) {
      rgb[next++] = (byte) (pixel >> 16);
      rgb[next++] = (byte) (pixel >> 8);
      rgb[next++] = (byte) pixel;
    }
    return rgb;
  }

  /**
   * A dot in the colour of its cell, with a faint line to its drone; or a cross if it is unserved.
   */
  private void drawUser(
      Graphics2D graphics, Point3 at, Optional<Service> service, List<Point3> drones) {
    double radiusM = 3 * pixelM;
    if (service.isEmpty()) {
      graphics.setColor(Colours.ALERT);
      graphics.draw(
          new Line2D.Double(
              at.x() - radiusM, at.y() - radiusM, at.x() + radiusM, at.y() + radiusM));
      graphics.draw(
          new Line2D.Double(
              at.x() - radiusM, at.y() + radiusM, at.x() + radiusM, at.y() - radiusM));
      return;
    }
    Color colour =
        service.get().isFromTower() ? Colours.TOWER : Colours.series(service.get().drone());
    if (!service.get().isFromTower()) {
      Point3 drone = drones.get(service.get().drone());
      graphics.setColor(Colours.faded(colour, 0.3));
      graphics.draw(new Line2D.Double(at.x(), at.y(), drone.x(), drone.y()));
    }
    graphics.setColor(colour);
    graphics.fill(
        new Ellipse2D.Double(at.x() - radiusM, at.y() - radiusM, 2 * radiusM, 2 * radiusM));
  }

  /**
   * A regular polygon with a corner to the north: a triangle for a tower, a diamond for a drone.
   */
  private void drawMark(Graphics2D graphics, Point3 at, int corners, Color colour) {
    double radiusM = 10 * pixelM;
    Path2D mark = new Path2D.Double();
    mark.moveTo(at.x(), at.y() + radiusM);
    for (int corner = 1; corner < corners; corner++) {
      double angle = 2 * Math.PI * corner / corners;
      mark.lineTo(at.x() + radiusM * Math.sin(angle), at.y() + radiusM * Math.cos(angle));
    }
    mark.closePath();
    graphics.setColor(colour);
    graphics.fill(mark);
    graphics.setColor(Color.WHITE);
    graphics.draw(mark);
  }
}
