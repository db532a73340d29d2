package org.hoverplan.view.internal.hud;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.export.internal.mesh.Meshes;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.CoverageLayer;
import org.hoverplan.report.internal.Style;
import org.hoverplan.view.internal.content.Callout;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.FigureTable;
import org.hoverplan.view.internal.content.Marks;
import org.hoverplan.view.internal.content.SceneContent;
import org.hoverplan.view.internal.content.SelectionFigures;
import org.hoverplan.view.internal.scene.WorldAxes;
import org.jspecify.annotations.Nullable;

/** The flat things over the scene: labels, figures, legend, scale, north arrow and credit. */
public final class Hud {
  private static final double MARGIN = 14;

  private final Node node = new Node("Hoverplan HUD");
  private final Labels labels;
  private final Card metrics;
  private final Card inspection;
  private final Card legend;
  private final Card compass;
  private final Card credit;
  private @Nullable Shown shown;

  private record Shown(
      SceneContent content,
      FigureTable inspected,
      Set<Style> keys,
      List<Callout> callouts,
      Optional<CoverageLayer.Key> colours) {}

  public Hud(AssetManager assets) {
    node.setQueueBucket(RenderQueue.Bucket.Gui);
    node.setCullHint(Spatial.CullHint.Never);
    labels = new Labels(node, assets);
    metrics = new Card(node, assets, 1);
    inspection = new Card(node, assets, 2);
    legend = new Card(node, assets, 1);
    compass = new Card(node, assets, 1);
    credit = new Card(node, assets, 3);
  }

  public Node node() {
    return node;
  }

  public void show(SceneContent content, Marks marks, Optional<CoverageLayer.Key> colours) {
    shown =
        new Shown(
            content,
            SelectionFigures.of(content.plan(), content.options().selection()),
            marks.legend(),
            marks.callouts(),
            colours);
  }

  /** Lays everything out over the camera's viewport, at so many pixels to a point. */
  public void follow(Camera camera, double scale) {
    Shown now = shown;
    if (now == null) {
      return;
    }
    DisplayOptions options = now.content().options();
    City city = now.content().plan().city();
    int width = WorldAxes.width(camera);
    int height = WorldAxes.height(camera);
    double margin = MARGIN * scale;
    node.setLocalTranslation(corner(camera).x, corner(camera).y, 0);
    labels.show(now.content(), now.callouts(), point -> locate(camera, point), scale);

    boolean figures = options.shows(DisplayOptions.Part.METRICS);
    showFigures(metrics, figures ? now.content().metrics() : FigureTable.NONE, scale);
    metrics.place(margin, height - margin, 0, 1);
    showFigures(inspection, figures ? now.inspected() : FigureTable.NONE, scale);
    inspection.place(width - margin, height - margin, 1, 1);

    legend.hide();
    if (options.shows(DisplayOptions.Part.LEGEND)
        && (!now.keys().isEmpty() || now.colours().isPresent())) {
      legend
          .show(
              List.of(now.keys(), now.colours(), scale),
              () -> new Legend(now.keys(), now.colours().orElse(null)).paint(scale))
          .place(margin, margin, 0, 0);
    }
    if (!city.credit().isEmpty()) {
      double room = Math.max(120, (width - legend.width()) / scale - 3 * MARGIN);
      credit
          .show(List.of(city.credit(), room, scale), () -> paintCredit(city.credit(), room, scale))
          .place(width, 0, 1, 0);
    }
    Compass bearing = compassFor(camera, city, scale);
    compass
        .show(List.of(bearing, scale), () -> bearing.paint(scale))
        .place(width - margin, Math.max(margin, credit.height() + margin / 2), 1, 0);
  }

  private static void showFigures(Card card, FigureTable figures, double scale) {
    if (figures.rows().isEmpty()) {
      card.hide();
    } else {
      card.show(List.of(figures, scale), () -> TextCards.figures(figures, scale));
    }
  }

  private static Compass compassFor(Camera camera, City city, double scale) {
    Point3 eye = Meshes.toLocal(camera.getLocation());
    Point3 left = Meshes.toLocal(camera.getLeft());
    double pointM =
        WorldAxes.groundAhead(camera, city.terrain())
            .map(ground -> scale * WorldAxes.pixelM(camera, ground.distanceTo(eye)))
            .orElse(Double.NaN);
    return Compass.of(Math.toDegrees(Math.atan2(left.y(), -left.x())), pointM);
  }

  private static Vector2f corner(Camera camera) {
    return new Vector2f(
        Math.round(camera.getViewPortLeft() * camera.getWidth()),
        Math.round(camera.getViewPortBottom() * camera.getHeight()));
  }

  private static Optional<Vector2f> locate(Camera camera, Point3 point) {
    Vector3f at = Meshes.toWorld(point);
    Vector3f screen = camera.getScreenCoordinates(at);
    Vector2f pixel = new Vector2f(screen.x, screen.y).subtractLocal(corner(camera));
    boolean ahead = camera.getDirection().dot(at.subtract(camera.getLocation())) > 1;
    boolean inside =
        pixel.x >= 0
            && pixel.y >= 0
            && pixel.x <= WorldAxes.width(camera)
            && pixel.y <= WorldAxes.height(camera);
    return ahead && inside ? Optional.of(pixel) : Optional.empty();
  }

  private static BufferedImage paintCredit(String text, double mostWidth, double scale) {
    Font font = Pen.SMALL.deriveFont(10.5f);
    List<String> lines = Pen.wrapped(text, font, mostWidth);
    double width = Pen.widest(lines.stream(), font) + 14;
    double height = 14.0 * lines.size() + 5;
    return Pen.paint(
        width,
        height,
        scale,
        pen -> {
          pen.fill(
              new RoundRectangle2D.Double(0, 0, width + 10, height + 10, 10, 10),
              Colours.faded(Color.WHITE, 0.8));
          for (int line = 0; line < lines.size(); line++) {
            pen.text(lines.get(line), font, Pen.MUTED.darker(), 7, 13.5 + 14 * line);
          }
        });
  }
}
