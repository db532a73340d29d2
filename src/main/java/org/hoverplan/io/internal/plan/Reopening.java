package org.hoverplan.io.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Scenario;
import org.hoverplan.Setting;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.InputFiles;
import org.hoverplan.io.ScenarioKeys;
import org.hoverplan.network.NetworkKeys;
import org.hoverplan.planner.PlanningKeys;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Area;
import org.hoverplan.problem.CountOrFile;
import org.hoverplan.problem.FlightKeys;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.InstanceBuilder;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.problem.PopulationZone;
import org.hoverplan.problem.internal.ListedNodes;
import org.hoverplan.problem.internal.ScenarioInputs;

/**
 * A saved plan with some keys changed, as the instance that the same keys would give from scratch.
 * Where a list's file is gone, or it never had one, the plan's own list stands in.
 */
final class Reopening {
  /** Keys whose change leaves each of a plan's lists as it is. Another map moves nobody. */
  private static final List<String> KEYS_THAT_KEEP_LISTS =
      Stream.of(
              FileKeys.OF_MAP,
              FlightKeys.ALL,
              List.of(FileKeys.MAP, PlanningKeys.PLANNER, NetworkKeys.TOWERS_DOWN))
          .flatMap(settings -> settings.stream().map(Setting::key))
          .toList();

  private final SavedPlan plan;
  private final Map<String, String> changes;
  private final Scenario scenario;

  /** {@code scenario} is the plan's, with the changes made. */
  Reopening(SavedPlan plan, Map<String, String> changes, Scenario scenario) {
    this.plan = plan;
    this.changes = changes;
    this.scenario = scenario;
  }

  /** For a planner that places the drones anew. Files are read afresh, and people drawn afresh. */
  Instance forPlanning() {
    ScenarioKeys.check(scenario);
    boolean listsPlaces =
        standIns(scenario, changes).stream()
            .anyMatch(list -> !list.equals(SavedList.DRONES) || list.namesFile(scenario));
    return Instance.builder(scenario, readAfresh(scenario, changes, map(listsPlaces))).build();
  }

  /** With the drones starting where the plan has them. */
  Instance atSavedPositions() {
    List<String> notes = new ArrayList<>();
    ScenarioInputs inputs = savedLists(notes);
    return builder(scenario, inputs.withMoreWarnings(notes)).build();
  }

  /**
   * The plan's own positions and association, scored again.
   *
   * @param ofMap the changed keys that make it another map
   */
  Result finished(List<String> ofMap, Function<InstanceBuilder, Instance> build) {
    List<String> notes = new ArrayList<>();
    Instance instance = build.apply(builder(scenario, savedLists(notes)));
    return plan.reader(scenario, instance.city()).result(instance, ofMap, notes);
  }

  private InstanceBuilder builder(Scenario keys, ScenarioInputs inputs) {
    return Instance.builder(keys, inputs).restoredAt(plan.reader(keys, inputs.city()).positions());
  }

  /**
   * Each of the plan's lists, unless the changes bear on it. That is found by trial: the list is
   * derived with them and without, and the two are compared.
   */
  private ScenarioInputs savedLists(List<String> notes) {
    ScenarioInputs map = map(!changesNameAPlace());
    PlanReader reader = plan.reader(scenario, map.city());
    reader.positions(); // Refuses a plan of another city before anything is drawn there.
    Map<String, String> keepingLists = new HashMap<>(changes);
    keepingLists.keySet().retainAll(KEYS_THAT_KEEP_LISTS);

    List<SavedList> kept = new ArrayList<>(SavedList.ALL);
    ScenarioInputs inputs;
    if (keepingLists.equals(changes)) {
      inputs = map.with(ListedNodes.NOTHING.withDensity(densityIfReadable(map, notes)));
    } else {
      Instance after = derive(scenario, changes, map, notes);
      Optional<Instance> before = tryToDerive(keepingLists, map);
      kept.removeIf(
          list ->
              isGivenAnew(list, changes)
                  || before.isEmpty()
                  || !list.content().apply(after).equals(list.content().apply(before.get())));
      // What the files had to say without the changes was said when the plan was made.
      List<String> newWarnings = new ArrayList<>(after.inputs().warnings());
      newWarnings.removeAll(before.map(Instance::inputs).orElse(map).warnings());
      inputs = map.with(after.inputs().given()).withMoreWarnings(newWarnings);
    }
    return restore(kept, reader, inputs);
  }

  /** Empty if the plan's scenario does not hold without the other changes, as on another map. */
  private Optional<Instance> tryToDerive(Map<String, String> applied, ScenarioInputs map) {
    Map<String, String> undone = new HashMap<>();
    Map<String, String> saved = plan.savedScenario().given();
    Stream.concat(changes.keySet().stream(), Stream.of("users", "crowd"))
        .filter(key -> !applied.containsKey(key))
        .forEach(key -> undone.put(key, saved.getOrDefault(key, "none")));
    try {
      return Optional.of(derive(scenario.with(undone), applied, map, new ArrayList<>()));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private Instance derive(
      Scenario keys, Map<String, String> changed, ScenarioInputs map, List<String> notes) {
    String density = FileKeys.DENSITY.key();
    Scenario readable = keys;
    if (isGone(density, keys) && !changed.containsKey(density)) {
      notes.add(densityNote(keys.given().get(density) + " is gone."));
      readable = keys.with(density, "none");
    }
    return builder(keys, readAfresh(readable, changed, map)).build();
  }

  /** The files that are still there, and the plan's lists for the rest. */
  private ScenarioInputs readAfresh(
      Scenario keys, Map<String, String> changed, ScenarioInputs map) {
    List<SavedList> standIns = standIns(keys, changed);
    Scenario readable = keys;
    List<String> warnings = new ArrayList<>();
    for (SavedList list : standIns) {
      String key = list.key().key();
      if (list.namesFile(keys)) {
        readable = readable.with(key, list.equals(SavedList.DRONES) ? plan.size(key) : "none");
        warnings.add(
            "%s: %s is gone, so what the plan lists is taken in its place."
                .formatted(key, keys.given().get(key)));
      }
    }
    // Read against the saved keys, a value that was the scenario's own follows a change to it.
    return restore(
        standIns,
        plan.reader(plan.savedScenario(), map.city()),
        InputFiles.read(readable, map).withMoreWarnings(warnings.stream().sorted().toList()));
  }

  private List<SavedList> standIns(Scenario keys, Map<String, String> changed) {
    return SavedList.ALL.stream()
        .filter(list -> !isGivenAnew(list, changed))
        .filter(
            list ->
                list.namesFile(keys)
                    ? isGone(list.key().key(), keys)
                    : list.hasNoSource().test(plan, keys))
        .toList();
  }

  private static ScenarioInputs restore(
      List<SavedList> lists, PlanReader reader, ScenarioInputs inputs) {
    ListedNodes nodes = inputs.given();
    for (SavedList list : lists) {
      nodes = list.restore().apply(nodes, reader);
    }
    List<String> ofZones = new ArrayList<>();
    if (lists.stream().anyMatch(list -> list.key().equals(FileKeys.NO_FLY))) {
      ofZones.addAll(reader.zoneWarnings());
      ofZones.removeAll(inputs.warnings());
    }
    return inputs.with(nodes).withMoreWarnings(ofZones);
  }

  private static boolean isGivenAnew(SavedList list, Map<String, String> changed) {
    return changed.containsKey(list.key().key())
        || (list.equals(SavedList.USERS) && changed.containsKey(InstanceKeys.CROWD.key()));
  }

  private static boolean isGone(String key, Scenario keys) {
    String file = keys.given().get(key);
    return file != null && !Files.exists(Path.of(file));
  }

  /** With no map, the ground is empty, and centred as the plan's was or as a new run's would be. */
  private ScenarioInputs map(boolean inSavedFrame) {
    return inSavedFrame && scenario.find(FileKeys.MAP).isEmpty()
        ? ScenarioInputs.emptyGround(plan.frame())
        : InputFiles.map(scenario);
  }

  private boolean changesNameAPlace() {
    Scenario changed = Scenario.defaults().with(changes);
    return changed.find(InstanceKeys.AREA).orElse(null) instanceof Area.Box
        || changed.find(InstanceKeys.USERS).orElse(null) instanceof CountOrFile.File;
  }

  /** The plan lists its users, so it needs its density only to draw more. */
  private List<PopulationZone> densityIfReadable(ScenarioInputs map, List<String> notes) {
    try {
      return InputFiles.density(scenario, map, new ArrayList<>());
    } catch (BadInputException e) {
      notes.add(densityNote(String.valueOf(e.getMessage())));
      return List.of();
    }
  }

  private static String densityNote(String cause) {
    return "Its density could not be read again, so any more users are spread evenly. " + cause;
  }
}
