package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.table.CsvWriter;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.simulation.Simulation;
import org.hoverplan.simulation.Timeline;

/**
 * A simulation's files. simulation.json is the plan.json of its start with one more member, which
 * holds every track as rows of time, longitude, latitude and height.
 */
final class SimulationFiles {
  static final String MEMBER = "simulation";

  private SimulationFiles() {}

  static void addTo(
      OutputFiles files, Path folder, Simulation simulation, Timeline following, Timeline staying) {
    ObjectNode root = PlanJson.of(simulation.start());
    City city = simulation.start().instance().city();
    ObjectNode node = root.putObject(MEMBER);
    node.set("duration_s", PlanJsonValues.exact(simulation.durationS()));
    node.set("step_s", PlanJsonValues.exact(simulation.stepS()));
    simulation.notes().forEach(node.putArray("notes")::add);
    putTracks(node, "drones", simulation.drones(), city);
    putTracks(node, "users", simulation.people(), city);
    files.add(folder.resolve(PlanFiles.SIMULATION), draft -> PlanJsonValues.write(root, draft));
    files.addText(folder.resolve(PlanFiles.TIMELINE), timeline(following, staying));
  }

  /** The simulation of a saved file's member, whose plan has been opened. */
  static Simulation read(Path file, JsonNode node, Result start) {
    Instance instance = start.instance();
    double durationS = node.path("duration_s").asDouble();
    double stepS = node.path("step_s").asDouble();
    if (!(stepS > 0 && durationS > 0 && durationS / stepS < 1e7)) {
      throw damaged(file);
    }
    List<String> notes = new ArrayList<>();
    node.path("notes").forEach(note -> notes.add(note.asText()));
    return new Simulation(
        start,
        durationS,
        stepS,
        tracks(file, node.path("users"), instance.users().size(), instance.city()),
        tracks(file, node.path("drones"), instance.drones().size(), instance.city()),
        notes);
  }

  private static String timeline(Timeline following, Timeline staying) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv =
        new CsvWriter(
            text,
            "time_s",
            "objective",
            "served_users",
            "handovers",
            "flown_m",
            "stay_objective",
            "stay_served_users",
            "stay_handovers");
    for (int i = 0; i < following.steps().size(); i++) {
      Timeline.Step step = following.steps().get(i);
      Timeline.Step stay = staying.steps().get(i);
      csv.row(
          Decimals.places(step.timeS(), 3),
          Decimals.digits(step.objective(), 12),
          step.servedUsers(),
          step.handovers(),
          Decimals.places(step.flownM(), 2),
          Decimals.digits(stay.objective(), 12),
          stay.servedUsers(),
          stay.handovers());
    }
    return text.toString();
  }

  /**
   * Each track's rows are made as it is written, since those of a large crowd would not fit in
   * memory together.
   */
  private static void putTracks(ObjectNode node, String member, List<Track> tracks, City city) {
    Iterable<ArrayNode> rows = () -> tracks.stream().map(track -> rows(track, city)).iterator();
    node.putPOJO(member, rows);
  }

  private static ArrayNode rows(Track track, City city) {
    ArrayNode rows = PlanJsonValues.MAPPER.createArrayNode();
    for (Track.Fix fix : track.fixes()) {
      ObjectNode place = PlanJsonValues.place(rows.objectNode(), city, fix.position());
      rows.addArray()
          .add(PlanJsonValues.figure(fix.timeS()))
          .add(place.get("lon"))
          .add(place.get("lat"))
          .add(place.get("height_m"));
    }
    return rows;
  }

  private static List<Track> tracks(Path file, JsonNode list, int count, City city) {
    List<Track> tracks = new ArrayList<>();
    for (JsonNode rows : list) {
      List<Track.Fix> fixes = new ArrayList<>();
      for (JsonNode row : rows) {
        double[] values =
            IntStream.range(0, 4).mapToDouble(i -> row.path(i).asDouble(Double.NaN)).toArray();
        if (!Arrays.stream(values).allMatch(Double::isFinite)
            || (!fixes.isEmpty() && values[0] < fixes.get(fixes.size() - 1).timeS())) {
          throw damaged(file);
        }
        double[] xy = city.frame().toLocal(values[1], values[2]);
        fixes.add(new Track.Fix(values[0], city.pointAt(xy[0], xy[1], values[3])));
      }
      if (fixes.isEmpty()) {
        throw damaged(file);
      }
      tracks.add(new Track(fixes));
    }
    if (tracks.size() != count) {
      throw damaged(file);
    }
    return tracks;
  }

  private static BadInputException damaged(Path file) {
    return new BadInputException(
        file + ": its times or tracks are damaged. Restore it, or simulate again.");
  }
}
