package org.hoverplan.io;

import java.util.List;
import org.hoverplan.city.City;

/** A city, with what reading it had to say. */
public record LoadedMap(City city, String heightsNote, List<String> warnings) {}
