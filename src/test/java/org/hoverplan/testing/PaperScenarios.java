package org.hoverplan.testing;

import java.nio.file.Path;
import org.hoverplan.Scenario;
import org.hoverplan.io.MapOptions;
import org.hoverplan.io.Maps;
import org.hoverplan.io.Scenarios;
import org.hoverplan.sight.LineOfSight;

/** The papers' own scenario files, for tests that need their full size or a real city. */
public final class PaperScenarios {
  private PaperScenarios() {}

  /** The file of this name, with no bound, under "key=value" settings. */
  public static Scenario of(String paper, String... settings) {
    return Scenarios.read(Path.of("scenarios", paper + ".yaml"))
        .with("bound", false)
        .with(Instances.scenario(settings).given());
  }

  /** A third-party map, such as "shinjuku.geojson". The test is skipped without it. */
  public static LineOfSight realCity(String file) {
    return LineOfSight.over(
        Maps.load(Requires.shared("maps/" + file), MapOptions.defaults()).city());
  }
}
