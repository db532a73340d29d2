package org.hoverplan.io.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hoverplan.internal.Door;
import org.hoverplan.internal.Heap;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.table.CsvWriter;
import org.hoverplan.planner.Result;
import org.hoverplan.simulation.Simulation;
import org.hoverplan.simulation.Timeline;

/** A plan's files. plan.geojson and users.csv are views of plan.json, so the three always agree. */
@Door
public final class PlanFiles {
  private static final double BYTES_PER_USER = 2000;

  public static final String PLAN = "plan.json";
  public static final String SIMULATION = "simulation.json";
  public static final String TIMELINE = "timeline.csv";

  private static final List<String> USER_COLUMNS =
      List.of(
          "id",
          "lon",
          "lat",
          "height_m",
          "demand_bps",
          "drone",
          "los",
          "path_loss_db",
          "sinr_db",
          "spectral_efficiency",
          "bandwidth_hz",
          "rate_bps");

  private PlanFiles() {}

  public static void addTo(OutputFiles files, Result result, Path folder) {
    ObjectNode plan = PlanJson.of(result);
    plan.set(RelativePaths.FIELD, RelativePaths.of(result.instance().scenario(), folder));
    files.spare(FileKeys.files(result.instance().scenario()));
    PlanCityFile.addIfNeeded(files, result.instance(), plan, folder);
    files.add(folder.resolve(PLAN), draft -> PlanJsonValues.write(plan, draft));
    files.add(
        folder.resolve("plan.geojson"),
        draft -> PlanJsonValues.write(PlanGeoJson.of(result, plan), draft));
    files.add(folder.resolve("users.csv"), draft -> writeUsers(plan, draft));
  }

  /** Adds simulation.json and timeline.csv. */
  public static void addTo(
      OutputFiles files, Path folder, Simulation simulation, Timeline following, Timeline staying) {
    SimulationFiles.addTo(files, folder, simulation, following, staying);
  }

  private static void writeUsers(JsonNode plan, Path file) throws IOException {
    List<String> columns = new ArrayList<>(USER_COLUMNS);
    if (plan.has("towers")) {
      columns.add("tower");
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      CsvWriter csv = new CsvWriter(out, columns.toArray(String[]::new));
      for (JsonNode user : plan.path("users")) {
        csv.row(columns.stream().map(column -> cell(user.path(column))).toList());
      }
    }
  }

  private static Object cell(JsonNode value) {
    return value.isNumber() ? value.decimalValue() : value.asText("");
  }

  /** Refuses, before it is made, a plan for more users than there is memory to write. */
  public static void requireMemory(int users) {
    Heap.require("Writing a plan for " + users + " users", users, BYTES_PER_USER * users);
  }
}
