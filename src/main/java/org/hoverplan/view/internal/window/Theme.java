package org.hoverplan.view.internal.window;

import com.jme3.asset.AssetManager;
import com.jme3.font.BitmapFont;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.texture.Texture;
import com.simsilica.lemur.Axis;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.FillMode;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.VAlignment;
import com.simsilica.lemur.component.SpringGridLayout;
import com.simsilica.lemur.component.TbtQuadBackgroundComponent;
import java.awt.Color;
import java.awt.geom.RoundRectangle2D;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoverplan.view.internal.hud.Pen;
import org.hoverplan.view.internal.scene.Textures;

/** Makes Lemur's widgets in the viewer's style, at one screen density. Sizes are in points. */
final class Theme {
  static final ColorRGBA PANEL = colour(0x1b2230);
  static final ColorRGBA FIELD = colour(0x10151f);
  static final ColorRGBA BUTTON = colour(0x313b4f);
  static final ColorRGBA ACCENT = colour(0x1f77c4);
  static final ColorRGBA TEXT = colour(0xe9edf4);
  static final ColorRGBA MUTED = colour(0x97a3b8);
  static final ColorRGBA DISABLED = colour(0x66728a);
  static final double ROW = 29;

  private static final int CORNER = 5;

  private final AssetManager assets;
  private final double scale;
  private final BitmapFont font;
  private final BitmapFont bold;
  private final Texture rounded;

  Theme(AssetManager assets, double scale) {
    this.assets = assets;
    this.scale = scale;
    font = Fonts.of(assets, Pen.BODY, scale, "‹›…");
    bold = Fonts.of(assets, Pen.TITLE, scale, "");
    double side = 2 * Math.ceil(CORNER * scale) + 4;
    rounded =
        Textures.of(
            Fonts.whitened(
                Pen.paint(
                    side,
                    side,
                    1,
                    pen ->
                        pen.fill(
                            new RoundRectangle2D.Double(0, 0, side, side, side - 4, side - 4),
                            Color.WHITE))));
  }

  double scale() {
    return scale;
  }

  float pixels(double points) {
    return Math.round(points * scale);
  }

  Container column() {
    return new Container(new SpringGridLayout(Axis.Y, Axis.X, FillMode.None, FillMode.Even));
  }

  /** A row that shares its width in proportion to what its cells ask for. */
  Container row(Panel... cells) {
    Container row =
        new Container(new SpringGridLayout(Axis.X, Axis.Y, FillMode.Proportional, FillMode.Even));
    row.setBackground(null);
    for (Panel cell : cells) {
      row.addChild(cell);
    }
    return row;
  }

  Label title(String text) {
    Label label = label(text, TEXT, Pen.TITLE.getSize2D());
    label.setFont(bold);
    label.setFontSize((float) (Pen.TITLE.getSize2D() * scale));
    return label;
  }

  Label label(String text, ColorRGBA colour, double size) {
    Label label = new Label(text);
    style(label, colour, size);
    label.setInsets(new Insets3f(0, pixels(2), 0, pixels(2)));
    return label;
  }

  @SuppressWarnings("unchecked") // Lemur takes its commands as generic varargs.
  Button button(String text, Runnable click) {
    Button button = new Button(text);
    style(button, TEXT, Pen.BODY.getSize2D());
    button.setTextHAlignment(HAlignment.Center);
    button.setHighlightColor(colour(0xffe08a));
    button.setFocusColor(null);
    button.setShadowColor(null);
    button.setBackground(rounded(BUTTON));
    button.setInsets(new Insets3f(pixels(2), pixels(2), pixels(2), pixels(2)));
    button.addClickCommands(unused -> click.run());
    return button;
  }

  TextField field(String text) {
    TextField field = new TextField(text);
    // Latin Extended, Greek and Cyrillic, for what people type.
    String typed =
        IntStream.range(0x100, 0x460).mapToObj(Character::toString).collect(Collectors.joining());
    field.setFont(Fonts.of(assets, Pen.BODY, scale, typed + text));
    field.setFontSize((float) (Pen.BODY.getSize2D() * scale));
    field.setColor(TEXT);
    field.setTextVAlignment(VAlignment.Center);
    TbtQuadBackgroundComponent background = rounded(FIELD);
    background.setMargin(pixels(8), pixels(6));
    field.setBackground(background);
    return field;
  }

  /** Gives a widget the size that it asks its row or column for. */
  <T extends Panel> T sized(T widget, double width, double height) {
    widget.setPreferredSize(new Vector3f(pixels(width), pixels(height), 1));
    return widget;
  }

  TbtQuadBackgroundComponent rounded(ColorRGBA colour) {
    int side = rounded.getImage().getWidth();
    int corner = side / 2 - 1;
    TbtQuadBackgroundComponent background =
        TbtQuadBackgroundComponent.create(
            rounded, 1, corner, corner, side - corner, side - corner, 0.1f, false);
    background.setMargin(0, 0);
    background.setColor(colour);
    return background;
  }

  /** Recolours a background that {@link #rounded} made. */
  static void paint(Panel widget, ColorRGBA colour) {
    ((TbtQuadBackgroundComponent) widget.getBackground()).setColor(colour);
  }

  private void style(Label label, ColorRGBA colour, double size) {
    label.setFont(font);
    label.setFontSize((float) (size * scale));
    label.setColor(colour);
    label.setTextVAlignment(VAlignment.Center);
  }

  private static ColorRGBA colour(int rgb) {
    return new ColorRGBA().fromIntARGB(0xff000000 | rgb);
  }
}
