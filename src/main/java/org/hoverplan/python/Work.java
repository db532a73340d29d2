package org.hoverplan.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hoverplan.Progress;
import org.hoverplan.Setting;
import org.hoverplan.cli.internal.ScenarioFlags;
import org.hoverplan.internal.Door;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.planner.Planners;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.simulation.SimulationKeys;
import org.jspecify.annotations.Nullable;

/** What the commands do, as work for a {@link Job}. Paths are absolute. */
@Door
public final class Work {
  private Work() {}

  /**
   * The keys over a scenario file, a saved plan or the defaults. Paths among them are relative to
   * the folder, since Java does not follow Python's changes of directory.
   */
  public static Function<Progress, Instance> load(
      @Nullable Path file, Map<String, String> keys, Path folder) {
    Map<String, Setting<?>> known = ScenarioKeys.all();
    Map<String, String> resolved = new LinkedHashMap<>(keys);
    resolved.forEach((key, value) -> Setting.check(known, key, value));
    resolved.replaceAll((key, value) -> FileKeys.resolve(key, value, folder));
    return progress -> ScenarioFlags.load(file, resolved);
  }

  /** The instance with other values for keys that need no file. */
  public static Function<Progress, Instance> change(Instance instance, Map<String, String> keys) {
    InstanceBuilder builder = instance.toBuilder();
    keys.forEach(builder::set);
    return progress -> builder.build();
  }

  /** About the instance's files, and those of the keys that no planner or simulation would use. */
  public static List<String> warnings(Instance instance, Collection<String> keys) {
    List<String> warnings = new ArrayList<>(instance.inputs().warnings());
    List<String> ofPlanning = new ArrayList<>(keys);
    SimulationKeys.ALL.forEach(setting -> ofPlanning.remove(setting.key()));
    ofPlanning.remove(FileKeys.TRACKS.key());
    warnings.addAll(ScenarioKeys.idleWarnings(instance.scenario(), ofPlanning, Planners.all()));
    return warnings;
  }
}
