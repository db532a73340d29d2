package org.hoverplan.view.internal.control;

import java.util.Arrays;
import java.util.Optional;

/** All that a button or a key can do. The panel, the keys and the help are made from this list. */
public enum Action {
  LAYER_NONE("None", "0", "No layer"),
  LAYER_LOS("Sight", "1", "Line of sight"),
  LAYER_POWER("Power", "2", "Received power"),
  LAYER_SINR("SINR", "3", "SINR"),
  LAYER_SERVER("Server", "4", "Serving drone or tower"),
  LAYER_SKY("Sky", "5", "The sky that a user sees"),
  LINKS("Links", "L", "Show links"),
  ROUTES("Routes", "N", "Show routes from the launch"),
  TRAILS("Trails", "I", "Show trails"),
  GUESSED("Guessed", "G", "Tint guessed heights"),
  RESET_VIEW("Reset", "R", "Reset the view"),
  TOP_VIEW("Top", "T", "View from the top"),
  VIEW_FROM("Eye", "V", "View from the drone or user"),
  ZOOM_IN("", "+", "Zoom in"),
  ZOOM_OUT("", "-", "Zoom out"),
  ADD_DRONE("+ Drone", "D", "Add a drone with a click"),
  ADD_USER("+ User", "U", "Add users with clicks"),
  SCATTER_USERS("Scatter", "M", "Scatter 50 more users"),
  REMOVE("Remove", "Delete", "Remove the drone or user"),
  RAISE("", "Page Up", "Raise the drone or sky 5 m"),
  LOWER("", "Page Down", "Lower it 5 m"),
  UNDO("Undo", "Ctrl+Z", "Undo"),
  REDO("Redo", "Ctrl+Y", "Redo"),
  NEXT_PROBLEM("›", "O", "Next problem"),
  PREVIOUS_PROBLEM("‹", "", ""),
  NEXT_PLANNER("›", "P", "Next planner"),
  PREVIOUS_PLANNER("‹", "", ""),
  KNOWLEDGE("Knowledge", "K", "What the planner knows"),
  RUN("Run", "Enter", "Run or cancel the planner"),
  PLAY("Play", "Space", "Play the search or simulation"),
  STEP_BACK("", ",", "A step back"),
  STEP_ON("", ".", "A step on"),
  FORK("Copy to B", "B", "Keep this as A, go on with B"),
  FLIP("Flip A / B", "F", "Flip between plans A and B"),
  SAVE_PLAN("Save plan", "Ctrl+S", "Save the plan"),
  SAVE_PICTURE("Save picture", "Ctrl+P", "Save a picture"),
  WARNINGS("Warnings", "W", "Warnings about the map"),
  HELP("Help", "H", "This help"),
  BACK("", "Esc", "Cancel, or select nothing"),
  QUIT("", "Ctrl+Q", "Close the window");

  private final String label;
  private final String key;
  private final String help;

  Action(String label, String key, String help) {
    this.label = label;
    this.key = key;
    this.help = help;
  }

  public static Optional<Action> forKey(String key) {
    return Arrays.stream(values())
        .filter(action -> !key.isEmpty() && action.key.equals(key))
        .findFirst();
  }

  /** The button's text. */
  public String label() {
    return label;
  }

  /** The shortcut, or an empty string. */
  public String key() {
    return key;
  }

  public String help() {
    return help;
  }
}
