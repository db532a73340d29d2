package org.hoverplan.view.internal.window;

import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import com.simsilica.lemur.event.DefaultRawInputListener;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import org.hoverplan.view.internal.control.Action;
import org.hoverplan.view.internal.control.Controls;
import org.hoverplan.view.internal.control.Pointer;
import org.hoverplan.view.internal.control.SaveController;
import org.hoverplan.view.internal.control.Workbench;

/** Hears the mouse and keys before Lemur does, and passes on what is meant for the scene. */
final class InputRouter extends DefaultRawInputListener {
  /** What jMonkeyEngine reports for one notch of the wheel. */
  private static final double NOTCH = 120;

  private static final Set<Action> REPEATING =
      EnumSet.of(
          Action.ZOOM_IN,
          Action.ZOOM_OUT,
          Action.RAISE,
          Action.LOWER,
          Action.STEP_BACK,
          Action.STEP_ON,
          Action.UNDO,
          Action.REDO);

  private final Keyboard keyboard = new Keyboard();
  private final Workbench bench;
  private final Controls controls;
  private final SaveController saver;
  private final Pointer pointer;
  private final Supplier<WindowWidgets> widgets;
  private final Runnable changed;
  private final Supplier<String> clipboard;
  private boolean holding;
  private boolean overWidgets;
  private int cursorX;
  private int cursorY;

  InputRouter(
      Workbench bench,
      Controls controls,
      SaveController saver,
      Supplier<WindowWidgets> widgets,
      Supplier<String> clipboard,
      Runnable changed) {
    this.bench = bench;
    this.controls = controls;
    this.saver = saver;
    this.widgets = widgets;
    this.clipboard = clipboard;
    this.changed = changed;
    pointer = new Pointer(bench);
  }

  @Override
  public void onMouseMotionEvent(MouseMotionEvent event) {
    cursorX = event.getX();
    cursorY = event.getY();
    boolean wasOverWidgets = overWidgets;
    overWidgets = isOverWidgets(cursorX);
    boolean wheel = event.getDeltaWheel() != 0 && !overWidgets;
    if (wheel) {
      pointer.wheel(inScene(cursorX), cursorY, event.getDeltaWheel() / NOTCH);
    }
    if (wheel || holding || overWidgets || wasOverWidgets) {
      changed.run();
    }
  }

  @Override
  public void onMouseButtonEvent(MouseButtonEvent event) {
    changed.run();
    if (event.isPressed() && !isOverWidgets(event.getX())) {
      holding = true;
      bench.showHelp(false);
      pointer.setScale(widgets.get().scale());
      pointer.press(inScene(event.getX()), event.getY(), grip(event));
      event.setConsumed();
    } else if (event.isReleased() && holding) {
      holding = false;
      pointer.release(inScene(event.getX()), event.getY());
      event.setConsumed();
    }
  }

  /** A drag is followed once a frame, however many motions the frame had. */
  @Override
  public void endInput() {
    if (holding) {
      pointer.moveTo(inScene(cursorX), cursorY);
    }
  }

  @Override
  public void onKeyEvent(KeyInputEvent event) {
    String key = keyboard.read(event);
    boolean down = event.isPressed() || event.isRepeating();
    if (down) {
      changed.run();
    }
    if (saver.question().isPresent()) {
      inDialog(event, key);
    } else {
      event.setConsumed();
      Action.forKey(key)
          .filter(action -> !event.isRepeating() || REPEATING.contains(action))
          .ifPresent(this::perform);
      if (down) {
        arrow(event.getKeyCode());
      }
    }
    widgets.get().dialog().sync();
  }

  private void inDialog(KeyInputEvent event, String key) {
    Dialog dialog = widgets.get().dialog();
    switch (key) {
      case "Enter" -> {
        // A key that is held down must not answer the next question too.
        if (!event.isRepeating()) {
          dialog.accept();
        }
      }
      case "Esc" -> saver.dismiss();
      case "Ctrl+A" -> dialog.clear();
      case "Ctrl+V" -> dialog.paste(clipboard.get());
      default -> {
        return;
      }
    }
    event.setConsumed();
  }

  private void perform(Action action) {
    pointer.abandon();
    controls.perform(action);
  }

  private void arrow(int code) {
    int right = code == KeyInput.KEY_RIGHT ? 1 : code == KeyInput.KEY_LEFT ? -1 : 0;
    int up = code == KeyInput.KEY_UP ? 1 : code == KeyInput.KEY_DOWN ? -1 : 0;
    if (right != 0 || up != 0) {
      controls.arrow(right, up, keyboard.isShiftDown());
    }
  }

  private Pointer.Grip grip(MouseButtonEvent event) {
    if (event.getButtonIndex() != MouseInput.BUTTON_LEFT || keyboard.isControlDown()) {
      return Pointer.Grip.ORBIT;
    }
    return keyboard.isShiftDown() ? Pointer.Grip.LIFT : Pointer.Grip.PLAIN;
  }

  private boolean isOverWidgets(int x) {
    return inScene(x) < 0 || saver.question().isPresent();
  }

  private int inScene(int x) {
    return x - widgets.get().panelWidth();
  }
}
