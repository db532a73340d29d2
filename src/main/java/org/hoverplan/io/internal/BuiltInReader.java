package org.hoverplan.io.internal;

import org.hoverplan.io.MapReader;

/** A reader of one of the map formats that come with Hoverplan. */
public abstract class BuiltInReader implements MapReader {
  private final String name;
  private final String description;

  protected BuiltInReader(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }
}
