package org.hoverplan.problem.internal;

import java.util.List;
import java.util.Map;
import org.hoverplan.Setting;
import org.hoverplan.internal.Door;

/** The scenario keys of every layer and plug-in. The layer that knows them all provides it. */
@Door
public interface KeyCatalogue {
  /** Every registered key, by name, in a map that the caller may change. */
  Map<String, Setting<?>> known();

  /** Whether the key, with this value, names a file or says how to read one. */
  boolean isAboutFiles(String key, String value);

  /** The keys that name a city's files or say how to read them. */
  List<Setting<?>> ofCity();
}
