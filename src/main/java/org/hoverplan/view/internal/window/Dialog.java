package org.hoverplan.view.internal.window;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.Container;
import com.simsilica.lemur.GuiGlobals;
import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.component.TbtQuadBackgroundComponent;
import com.simsilica.lemur.event.ConsumingMouseListener;
import com.simsilica.lemur.event.MouseEventControl;
import java.util.List;
import java.util.Objects;
import org.hoverplan.view.internal.control.DialogSpec;
import org.hoverplan.view.internal.control.SaveController;
import org.hoverplan.view.internal.hud.Card;
import org.hoverplan.view.internal.hud.TextCards;
import org.jspecify.annotations.Nullable;

/** Shows the open question, if there is one, over a veil that keeps clicks from the panel. */
final class Dialog {
  private static final double WIDTH = 460;
  private static final double PAD = 18;

  private final Node node = new Node("Dialog");
  private final Theme theme;
  private final SaveController saver;
  private final Card heading;
  private final Panel veil = new Panel();
  private @Nullable DialogSpec shown;
  private @Nullable Container box;
  private @Nullable TextField field;

  Dialog(Theme theme, AssetManager assets, SaveController saver) {
    this.theme = theme;
    this.saver = saver;
    heading = new Card(node, assets, 60);
    veil.setBackground(new QuadBackgroundComponent(new ColorRGBA(0.05f, 0.07f, 0.1f, 0.45f)));
    MouseEventControl.addListenersToSpatial(veil, ConsumingMouseListener.INSTANCE);
  }

  Node node() {
    return node;
  }

  /** Gives the first answer. */
  void accept() {
    saver.question().ifPresent(question -> saver.answer(question.answers().get(0), text()));
  }

  void clear() {
    if (field != null) {
      field.setText("");
    }
  }

  void paste(String text) {
    if (field != null) {
      field.getDocumentModel().insert(text.lines().findFirst().orElse(""));
    }
  }

  /** Builds or takes down the widgets, if the question has changed. */
  void sync() {
    DialogSpec question = saver.question().orElse(null);
    if (Objects.equals(question, shown)) {
      return;
    }
    shown = question;
    GuiGlobals.getInstance().requestFocus(null);
    node.detachAllChildren();
    field = null;
    box = question == null ? null : build(question);
  }

  void fitTo(int width, int height) {
    if (box != null) {
      veil.setPreferredSize(new Vector3f(width, height, 1));
      veil.setLocalTranslation(0, height, 40);
      float left = Math.round((width - theme.pixels(WIDTH + 2 * PAD)) / 2);
      float top = Math.round(0.62f * height);
      box.setLocalTranslation(left, top, 50);
      heading.place(left + theme.pixels(PAD), top - theme.pixels(PAD), 0, 1);
    }
  }

  private Container build(DialogSpec question) {
    Container column = theme.column();
    TbtQuadBackgroundComponent background = theme.rounded(Theme.PANEL);
    background.setMargin(theme.pixels(PAD), theme.pixels(PAD));
    column.setBackground(background);
    heading.show(
        List.of(question),
        () -> TextCards.heading(question.title(), question.detail(), WIDTH, theme.scale()));
    column.addChild(gap(WIDTH, heading.height() / theme.scale() + 8));
    if (question.text().isPresent()) {
      TextField entry = theme.sized(theme.field(question.text().get()), WIDTH, 32);
      field = column.addChild(entry);
      column.addChild(gap(WIDTH, 12));
    }
    Container buttons = theme.row(gap(WIDTH - 100.0 * (question.answers().size() + 1), 33));
    for (DialogSpec.Answer answer : question.answers()) {
      Button button = buttons.addChild(button(answer.label(), () -> saver.answer(answer, text())));
      Theme.paint(button, answer.equals(question.answers().get(0)) ? Theme.ACCENT : Theme.BUTTON);
    }
    buttons.addChild(button("Cancel", saver::dismiss));
    column.addChild(buttons);
    node.attachChild(veil);
    node.attachChild(column);
    GuiGlobals.getInstance().requestFocus(field);
    return column;
  }

  private Button button(String label, Runnable click) {
    Button button = theme.sized(theme.button(label, click), 100, 33);
    button.setName(label);
    return button;
  }

  private Label gap(double width, double height) {
    return theme.sized(theme.label("", Theme.TEXT, 1), width, height);
  }

  private String text() {
    return field == null ? "" : field.getText();
  }
}
