package org.hoverplan.view.internal.window;

import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.simsilica.lemur.Button;
import com.simsilica.lemur.DefaultRangedValueModel;
import com.simsilica.lemur.Insets3f;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.Slider;
import com.simsilica.lemur.component.QuadBackgroundComponent;
import com.simsilica.lemur.event.CursorButtonEvent;
import com.simsilica.lemur.event.CursorEventControl;
import com.simsilica.lemur.event.CursorMotionEvent;
import com.simsilica.lemur.event.DefaultCursorListener;
import com.simsilica.lemur.event.MouseEventControl;
import java.util.List;
import java.util.OptionalDouble;

/** A slider that jumps to where it is pressed, and tells a new drag from one that goes on. */
final class Scrubber {
  private final Slider slider = new Slider(new DefaultRangedValueModel(0, 1, 0));
  private final Listener listener;
  private boolean enabled;
  private boolean held;

  @FunctionalInterface
  interface Listener {
    /** The thumb is wanted at a share of the way along. */
    void movedTo(double share, boolean continued);
  }

  Scrubber(Theme theme, String name, Listener listener) {
    this.listener = listener;
    slider.setName(name);
    slider.setBackground(new QuadBackgroundComponent(Theme.PANEL));
    slider.setInsets(new Insets3f(0, theme.pixels(6), 0, theme.pixels(3)));
    for (Button end : List.of(slider.getDecrementButton(), slider.getIncrementButton())) {
      end.setText("");
      end.setBackground(null);
      end.setPreferredSize(new Vector3f());
    }
    float rim = theme.pixels(Theme.ROW / 2 - 2);
    slider.getRangePanel().setBackground(new QuadBackgroundComponent(Theme.BUTTON));
    slider.getRangePanel().setInsets(new Insets3f(rim, 0, rim, 0));
    Button thumb = slider.getThumbButton();
    thumb.setText("");
    thumb.setBackground(theme.rounded(Theme.TEXT));
    thumb.setSize(new Vector3f(theme.pixels(12), theme.pixels(18), 1));
    // The slider as a whole takes the pointer, in place of Lemur's own dragging of the thumb.
    for (Button part : List.of(thumb, slider.getDecrementButton(), slider.getIncrementButton())) {
      part.removeControl(CursorEventControl.class);
      part.removeControl(MouseEventControl.class);
    }
    CursorEventControl.addListenersToSpatial(slider, new Dragger());
  }

  Slider widget() {
    return slider;
  }

  /** Puts the thumb at a share of the way along, or with none greys the slider out. */
  void show(OptionalDouble share) {
    enabled = share.isPresent();
    slider.getModel().setValue(share.orElse(0));
    Theme.paint(slider.getThumbButton(), enabled ? Theme.TEXT : Theme.BUTTON);
  }

  private final class Dragger extends DefaultCursorListener {
    private float lastX;

    @Override
    public void cursorButtonEvent(CursorButtonEvent event, Spatial target, Spatial capture) {
      event.setConsumed();
      boolean continued = held;
      held = enabled && event.isPressed();
      if (held && !continued) {
        moveTo(event.getX(), false);
      }
    }

    @Override
    public void cursorMoved(CursorMotionEvent event, Spatial target, Spatial capture) {
      if (held && event.getX() != lastX) {
        moveTo(event.getX(), true);
      }
    }

    private void moveTo(float x, boolean continued) {
      lastX = x;
      Panel track = slider.getRangePanel();
      float thumbWidth = slider.getThumbButton().getSize().x;
      double share =
          (x - track.getWorldTranslation().x - thumbWidth / 2) / (track.getSize().x - thumbWidth);
      listener.movedTo(Math.max(0, Math.min(1, share)), continued);
    }
  }
}
