package org.hoverplan.view.internal.window;

import com.jme3.input.KeyInput;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.lwjgl.GlfwKeyMap;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lwjgl.glfw.GLFW;

/** Follows the modifier keys, and names a key press as {@link Action#key} does. */
final class Keyboard {
  private static final Map<Integer, String> NAMED =
      Map.of(
          KeyInput.KEY_RETURN, "Enter",
          KeyInput.KEY_NUMPADENTER, "Enter",
          KeyInput.KEY_ESCAPE, "Esc",
          KeyInput.KEY_SPACE, "Space",
          KeyInput.KEY_DELETE, "Delete",
          KeyInput.KEY_BACK, "Delete",
          KeyInput.KEY_PGUP, "Page Up",
          KeyInput.KEY_PGDN, "Page Down",
          KeyInput.KEY_F1, "H");
  private static final Map<String, String> SYNONYMS =
      Map.of("?", "H", "=", "+", "Ctrl+W", "Ctrl+Q");
  private static final Set<Integer> SHIFT = Set.of(KeyInput.KEY_LSHIFT, KeyInput.KEY_RSHIFT);

  /** The Command key of a Mac counts as Ctrl. */
  private static final Set<Integer> CONTROL =
      Set.of(KeyInput.KEY_LCONTROL, KeyInput.KEY_RCONTROL, KeyInput.KEY_LMETA, KeyInput.KEY_RMETA);

  private final Set<Integer> down = new HashSet<>();

  /** The name of what was pressed, or an empty string for a release or a key with none. */
  String read(KeyInputEvent event) {
    int code = event.getKeyCode();
    if (!event.isPressed() && !event.isRepeating()) {
      down.remove(code);
      return "";
    }
    down.add(code);
    String name = NAMED.getOrDefault(code, "");
    if (code == KeyInput.KEY_UNKNOWN) {
      // A typed character comes as an event of its own, in the user's keyboard layout.
      name =
          isControlDown() || Character.isLetter(event.getKeyChar())
              ? ""
              : String.valueOf(event.getKeyChar());
    } else if (name.isEmpty()) {
      name = letter(GlfwKeyMap.fromJmeKeyCode(code));
    }
    name = isControlDown() && !name.isEmpty() ? "Ctrl+" + name : name;
    return name.equals("Ctrl+Z") && isShiftDown() ? "Ctrl+Y" : SYNONYMS.getOrDefault(name, name);
  }

  boolean isShiftDown() {
    return !Collections.disjoint(down, SHIFT);
  }

  boolean isControlDown() {
    return !Collections.disjoint(down, CONTROL);
  }

  /** The Latin letter on the key or, in a layout of another script, on that key in the US one. */
  private static String letter(int key) {
    boolean printable = key >= GLFW.GLFW_KEY_APOSTROPHE && key <= GLFW.GLFW_KEY_GRAVE_ACCENT;
    String printed = printable ? GLFW.glfwGetKeyName(key, 0) : null;
    if (printed != null && printed.matches("\\p{ASCII}")) {
      return printed.matches("[a-zA-Z]") ? printed.toUpperCase(Locale.ROOT) : "";
    }
    return key >= GLFW.GLFW_KEY_A && key <= GLFW.GLFW_KEY_Z ? Character.toString(key) : "";
  }
}
