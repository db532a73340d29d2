package org.hoverplan.view.internal.control;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFiles;
import org.hoverplan.planner.Result;
import org.hoverplan.report.internal.Reports;
import org.hoverplan.study.internal.report.ComparisonReport;
import org.hoverplan.view.internal.plan.EditHistory;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.jspecify.annotations.Nullable;

/** Saves plans and pictures and closes the window, asking before anything would be lost. */
public final class SaveController {
  static final String NOTHING_TO_SAVE = "A plan needs a drone and a user before it can be saved.";

  private final Workbench bench;
  private final Supplier<byte[]> picture;
  private final Runnable close;
  private @Nullable DialogSpec question;

  /** {@code picture} gives the scene as a PNG, and {@code close} shuts the window at once. */
  public SaveController(Workbench bench, Supplier<byte[]> picture, Runnable close) {
    this.bench = bench;
    this.picture = picture;
    this.close = close;
  }

  public Optional<DialogSpec> question() {
    return Optional.ofNullable(question);
  }

  /** Closes the open question with one of its answers. */
  public void answer(DialogSpec.Answer answer, String text) {
    dismiss();
    bench.attempt(() -> answer.effect().accept(text));
  }

  public void dismiss() {
    question = null;
  }

  void askToSavePlan() {
    askToSavePlan(() -> {});
  }

  void askToSavePicture() {
    askForPath(
        "Save a picture",
        "A PNG of the scene, without the panel.",
        freeName("picture", ".png"),
        this::savePicture);
  }

  public void askToClose() {
    EditHistory history = bench.history();
    if (history.isSaved()) {
      close.run();
      return;
    }
    bench.cancelPlanner();
    bench.changePlans(history.isCurrentSaved() ? history::flip : () -> {});
    question =
        new DialogSpec(
            "Save before closing?",
            "The plan on the screen has changes that are not saved.",
            Optional.empty(),
            List.of(
                new DialogSpec.Answer("Save", unused -> askToSavePlan(this::askToClose)),
                new DialogSpec.Answer("Discard", unused -> close.run())));
  }

  private void askToSavePlan(Runnable afterwards) {
    if (bench.playback().isPlaying()) {
      bench.togglePlayback();
    }
    EditablePlan plan = bench.shown();
    // In a simulation, a drone on its way may be where none may hover.
    EditablePlan hovering =
        bench.playback().showsThePlan() ? plan : plan.withDronesAt(plan.positions());
    Result result =
        hovering
            .withExpectedScore()
            .result()
            .orElseThrow(() -> new BadInputException(NOTHING_TO_SAVE));
    askForPath(
        "Save the plan",
        "A folder for plan.json, plan.geojson and users.csv.",
        freeName("plan", ""),
        typed -> {
          Path folder = typed.endsWith(PlanFiles.PLAN) ? typed.resolveSibling("") : typed;
          Path file = folder.resolve(PlanFiles.PLAN);
          confirmReplacing(
              file,
              () -> {
                write(result, folder);
                bench.history().markSaved(plan);
                bench.say("Saved " + file);
                afterwards.run();
              });
        });
  }

  /** A report that the folder holds is written again, as it would tell of another plan. */
  private void write(Result result, Path folder) {
    ComparisonReport.requireAbsentFrom(folder);
    try (OutputFiles files = new OutputFiles()) {
      PlanFiles.addTo(files, result, folder);
      if (Files.exists(folder.resolve("report.html"))) {
        Reports.addPlan(files, folder, result, Optional.empty(), Optional.of(picture.get()));
      }
      files.commit();
    }
  }

  private void savePicture(Path typed) {
    Path file =
        typed.toString().toLowerCase(Locale.ROOT).endsWith(".png")
            ? typed
            : Path.of(typed + ".png");
    confirmReplacing(
        file,
        () -> {
          byte[] png = picture.get();
          OutputFiles.replace(file, draft -> Files.write(draft, png));
          bench.say("Saved " + file);
        });
  }

  private void askForPath(String title, String detail, String suggestion, Consumer<Path> save) {
    question =
        new DialogSpec(
            title,
            detail,
            Optional.of(suggestion),
            List.of(new DialogSpec.Answer("Save", typed -> save.accept(pathOf(typed)))));
  }

  private void confirmReplacing(Path file, Runnable write) {
    if (Files.exists(file)) {
      question =
          new DialogSpec(
              "Replace it?",
              file + " exists.",
              Optional.empty(),
              List.of(new DialogSpec.Answer("Replace", unused -> write.run())));
    } else {
      write.run();
    }
  }

  /** Takes a path as a shell would: with ~ for the home folder, and perhaps in quotes. */
  private static Path pathOf(String typed) {
    String name = typed.strip().replaceAll("^([\"'])(.*)\\1$", "$2");
    if (name.isEmpty()) {
      throw new BadInputException("Nothing was saved, as no name was given.");
    }
    boolean atHome = name.equals("~") || name.startsWith("~/");
    return Path.of(atHome ? System.getProperty("user.home") + name.substring(1) : name)
        .toAbsolutePath()
        .normalize();
  }

  /** The first of stem-1, stem-2 and so on that the working folder does not hold. */
  private static String freeName(String stem, String extension) {
    return Stream.iterate(1, n -> n + 1)
        .map(n -> stem + "-" + n + extension)
        .filter(name -> !Files.exists(Path.of(name)))
        .findFirst()
        .orElseThrow();
  }
}
