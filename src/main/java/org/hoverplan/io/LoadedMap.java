package org.hoverplan.io;

import java.util.List;
import org.hoverplan.city.City;

/** A city, with what reading it had to say. */
public interface LoadedMap {
  /** The city, which has at least one building. */
  City city();

  /** A sentence on where the heights came from, and what share was guessed. */
  String heightsNote();

  /** What the user should be told: buildings dropped, many guesses, doubtful units or axes. */
  List<String> warnings();
}
