package org.hoverplan.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the everyday commands on tiny inputs, so that Java can list the classes that they load for
 * the {@link ClassArchive}. A command or a format that is left out only starts a little slower.
 */
final class TrainingRun {
  /** A path that starts with ./ is a resource in training/, or else a command's output. */
  static final List<String> COMMANDS =
      List.of(
          "--help",
          "generate --size 600 --centre -74,40.7 --out ./city.geojson",
          "plan ./scenario.yaml --launch -74.00006,40.70003 --out ./plan",
          "export ./plan/plan.json --to kml --out ./plan.kml",
          "export ./plan/plan.json --to gltf --out ./plan.glb",
          "simulate ./scenario.yaml --minutes 1 --out ./walk",
          "compare ./scenario.yaml --planners kmeans,random --runs 2 --out ./study",
          "los --map ./town.osm.pbf --links ./links.csv",
          "loss --map ./town.fgb --links ./links.csv --set path_loss=rays",
          "skymap --map ./city.geojson --users ./points.csv --heights 60 --out ./sky.tif",
          "coverage --map ./town.osm.pbf --terrain ./sky.tif --drones ./points.csv --out ./cover",
          "info ./town.gpkg.gz --json",
          "info ./town.parquet",
          "convert ./town.zip --out ./town.geojson");

  private TrainingRun() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    for (String command : COMMANDS) {
      Main.runOnStandardStreams(arguments(command, Path.of(args[0])));
    }
    System.exit(0);
  }

  /** The command's words, with its paths in the folder and its input files copied there. */
  static String[] arguments(String command, Path folder) throws IOException {
    String[] words = command.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      if (words[i].startsWith("./")) {
        String name = words[i].substring(2);
        try (InputStream sample = TrainingRun.class.getResourceAsStream("training/" + name)) {
          if (sample != null) {
            Files.write(folder.resolve(name), sample.readAllBytes());
          }
        }
        words[i] = folder.resolve(name).toString();
      }
    }
    return words;
  }
}
