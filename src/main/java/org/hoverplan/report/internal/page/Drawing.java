package org.hoverplan.report.internal.page;

import org.hoverplan.internal.Door;

/** A chart or a map. */
@Door
@FunctionalInterface
public interface Drawing {
  /** An svg element. Any ids in it begin with the name, so that drawings can share a page. */
  String svg(String name);
}
