package org.hoverplan.view.internal.window;

import com.jme3.asset.AssetManager;
import com.jme3.scene.Node;
import java.util.List;
import org.hoverplan.internal.Decimals;
import org.hoverplan.view.internal.control.Controls;
import org.hoverplan.view.internal.control.SaveController;
import org.hoverplan.view.internal.control.Workbench;
import org.hoverplan.view.internal.hud.Card;
import org.hoverplan.view.internal.hud.TextCards;
import org.hoverplan.view.internal.plan.PlannerJob;

/**
 * The panel, messages, warnings, help and dialogs: all of the window that a saved picture leaves
 * out.
 */
final class WindowWidgets {
  private final Node node = new Node("Chrome");
  private final Workbench bench;
  private final Theme theme;
  private final ControlPanel panel;
  private final Dialog dialog;
  private final Card message;
  private final Card warnings;
  private final Card help;

  WindowWidgets(
      AssetManager assets, double scale, Workbench bench, Controls controls, SaveController saver) {
    this.bench = bench;
    theme = new Theme(assets, scale);
    panel = new ControlPanel(theme, bench, controls);
    dialog = new Dialog(theme, assets, saver);
    message = new Card(node, assets, 20);
    warnings = new Card(node, assets, 25);
    help = new Card(node, assets, 30);
    node.attachChild(panel.widget());
    node.attachChild(dialog.node());
  }

  Node node() {
    return node;
  }

  Dialog dialog() {
    return dialog;
  }

  double scale() {
    return theme.scale();
  }

  int panelWidth() {
    return (int) theme.pixels(ControlPanel.WIDTH);
  }

  void refresh(int width, int height) {
    double scale = scale();
    double middle = (panelWidth() + width) / 2.0;
    panel.fitTo(height);
    panel.refresh();
    dialog.sync();
    dialog.fitTo(width, height);

    String text =
        bench.message().isEmpty()
            ? bench
                .job()
                .map(PlannerJob::latest)
                .map(report -> report.task() + ": " + Decimals.percent(report.share()))
                .orElse("")
            : bench.message();
    double roomForText = Math.max(200, Math.min(560, (width - panelWidth()) / scale - 40));
    message.hide();
    if (!text.isEmpty()) {
      message
          .show(List.of(text, roomForText), () -> TextCards.message(text, roomForText, scale))
          .place(middle, 84 * scale, 0.5, 0);
    }
    warnings.hide();
    if (bench.areWarningsShown()) {
      warnings
          .show(
              List.of(bench.warnings(), roomForText),
              () -> TextCards.warnings(bench.warnings(), 0.7 * roomForText, scale))
          .place(width - 14 * scale, height - 14 * scale, 1, 1);
    }
    help.hide();
    if (bench.isHelpShown()) {
      help.show(List.of(), () -> TextCards.help(scale));
      help.place(Math.min(middle, width - help.width() / 2.0), height / 2.0, 0.5, 0.5);
    }
  }
}
