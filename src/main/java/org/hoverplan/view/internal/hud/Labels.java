package org.hoverplan.view.internal.hud;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector2f;
import com.jme3.scene.Node;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Decimals;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.view.internal.content.Callout;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.SceneContent;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;

/** A name and height by each drone, and the callouts, moved aside where two would overlap. */
final class Labels {
  private static final int MOST = 60;
  private static final double HEIGHT = 22;

  /** The places to try, in turn: how far right of the drone and above it, in labels and points. */
  private static final double[][] PLACES = {{0, 35}, {0.5, 0}, {-0.5, 0}, {0, 60}, {0, -35}};

  private static final double BESIDE_POINTS = 30;

  private final Node parent;
  private final AssetManager assets;
  private final List<Card> cards = new ArrayList<>();

  Labels(Node parent, AssetManager assets) {
    this.parent = parent;
    this.assets = assets;
  }

  /** {@code locator} gives a point's pixel, or nothing if it is out of view. */
  void show(
      SceneContent content,
      List<Callout> callouts,
      Function<Point3, Optional<Vector2f>> locator,
      double scale) {
    EditablePlan plan = content.plan();
    int count =
        content.options().shows(DisplayOptions.Part.LABELS)
            ? Math.min(MOST, plan.positions().size())
            : 0;
    while (cards.size() < count + callouts.size()) {
      cards.add(new Card(parent, assets, 0));
    }
    cards.forEach(Card::hide);
    List<Rectangle2D> taken = new ArrayList<>();
    for (int drone = 0; drone < count; drone++) {
      locator
          .apply(plan.positions().get(drone))
          .ifPresent(at -> taken.add(box(at.x, at.y, 44 * scale, 30 * scale)));
    }
    for (int drone = 0; drone < count; drone++) {
      Optional<Vector2f> at = locator.apply(plan.positions().get(drone));
      if (at.isPresent()) {
        place(painted(content, drone, scale), at.get(), taken, scale);
      }
    }
    for (int i = 0; i < callouts.size(); i++) {
      Callout callout = callouts.get(i);
      Card card = cards.get(count + i);
      locator
          .apply(callout.position())
          .ifPresent(
              at ->
                  place(
                      card.show(
                          List.of(callout.text(), callout.colour(), scale),
                          () -> paint(callout, scale)),
                      at,
                      taken,
                      callout.gap() * scale));
    }
  }

  private Card painted(SceneContent content, int drone, double scale) {
    EditablePlan plan = content.plan();
    String name = Pen.shortened(plan.instance().drones().get(drone).id(), 20);
    String height = Decimals.places(plan.city().heightOf(plan.positions().get(drone)), 0) + " m";
    boolean selected = content.options().selection().equals(Selection.drone(drone));
    return cards
        .get(drone)
        .show(
            List.of(name, height, selected, scale),
            () -> paint(name, height, Colours.series(drone), selected, scale));
  }

  private static void place(Card card, Vector2f at, List<Rectangle2D> taken, double scale) {
    List<Rectangle2D> places =
        Arrays.stream(PLACES)
            .map(
                place ->
                    box(
                        at.x + place[0] * (card.width() + 2 * BESIDE_POINTS * scale),
                        at.y + place[1] * scale,
                        card.width(),
                        card.height()))
            .toList();
    Rectangle2D free =
        places.stream()
            .filter(place -> taken.stream().noneMatch(place::intersects))
            .findFirst()
            .orElse(places.get(0));
    taken.add(free);
    card.place(free.getX(), free.getY(), 0, 0);
  }

  private static Rectangle2D box(double centreX, double centreY, double width, double height) {
    return new Rectangle2D.Double(centreX - width / 2, centreY - height / 2, width, height);
  }

  private static BufferedImage paint(
      String name, String height, Color colour, boolean selected, double scale) {
    double nameEnd = 20 + Pen.width(name, Pen.BOLD);
    double width = nameEnd + Pen.width(height, Pen.SMALL) + 15;
    return Pen.paint(
        width,
        HEIGHT,
        scale,
        pen -> {
          RoundRectangle2D pill =
              new RoundRectangle2D.Double(0.5, 0.5, width - 1, HEIGHT - 1, HEIGHT, HEIGHT);
          pen.fill(pill, selected ? Colours.INK : Pen.PAPER);
          pen.draw(pill, Colours.faded(Colours.INK, 0.3), 1);
          pen.fill(Pen.circle(11, HEIGHT / 2, 5), colour);
          pen.text(name, Pen.BOLD, selected ? Color.WHITE : Colours.INK, 20, 15.5);
          pen.text(height, Pen.SMALL, selected ? Color.WHITE : Pen.MUTED, nameEnd + 6, 15.5);
        });
  }

  private static BufferedImage paint(Callout callout, double scale) {
    String text = Pen.shortened(callout.text(), 20);
    double width = Pen.width(text, Pen.SMALL) + 12;
    return Pen.paint(
        width,
        18,
        scale,
        pen -> {
          pen.fill(new RoundRectangle2D.Double(0, 0, width, 18, 9, 9), callout.colour());
          pen.text(text, Pen.SMALL, Color.WHITE, 6, 13.2);
        });
  }
}
