package org.hoverplan.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Plugins;
import org.hoverplan.io.FileKeys;
import org.hoverplan.io.InputFiles;
import org.hoverplan.io.internal.OutputFiles;

/** settings.txt: all that decides a study's runs, so that a folder never mixes two studies. */
final class StudySettings {
  private StudySettings() {}

  /** Returns whether the folder already holds this study. One that holds another is refused. */
  static boolean claim(Study study, Path folder) throws IOException {
    Path file = folder.resolve("settings.txt");
    List<String> wanted = lines(study);
    if (!Files.exists(file)) {
      if (Files.exists(folder.resolve("runs.csv"))) {
        throw new BadInputException(
            folder + " holds a runs.csv of unknown settings. Choose another --out.");
      }
      OutputFiles.replace(
          file, draft -> Files.writeString(draft, String.join("\n", wanted) + "\n"));
      return false;
    }
    List<String> held = Files.readAllLines(file);
    Optional<String> difference =
        Stream.concat(
                held.stream()
                    .filter(line -> !wanted.contains(line))
                    .limit(1)
                    .map(line -> "it has '" + line + "'"),
                wanted.stream()
                    .filter(line -> !held.contains(line))
                    .limit(1)
                    .map(line -> "this one has '" + line + "'"))
            .reduce((first, second) -> first + ", and " + second);
    if (difference.isPresent()) {
      throw new BadInputException(
          "%s holds a study with different settings: %s. Choose another --out, or delete the folder."
              .formatted(folder, difference.orElseThrow()));
    }
    return true;
  }

  private static List<String> lines(Study study) {
    List<String> lines = new ArrayList<>();
    lines.add("runs: " + study.seeds());
    lines.add("planners: " + study.arms());
    study
        .axes()
        .forEach(
            axis ->
                lines.add(
                    "vary "
                        + study.axes().indexOf(axis)
                        + ": "
                        + axis.key()
                        + "="
                        + axis.values()));
    study.scenario().given().forEach((key, value) -> lines.add(key + ": " + value));
    SortedSet<Path> files = new TreeSet<>(Plugins.jars());
    for (int variant = 0; variant < study.variants(); variant++) {
      files.addAll(FileKeys.files(study.scenarioOfVariant(variant)));
    }
    files.forEach(file -> lines.add("sha256 of " + file + ": " + InputFiles.checksum(file)));
    return lines.stream().map(line -> line.replaceAll("\\R", " ")).toList();
  }
}
