package org.hoverplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.hoverplan.city.Point3;
import org.hoverplan.cli.internal.planning.PlanPicture;
import org.hoverplan.io.Plans;
import org.hoverplan.planner.Result;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.testing.Requires;
import org.hoverplan.view.Pixels;
import org.hoverplan.view.Town;
import org.hoverplan.view.internal.camera.Framing;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
  private static final Map<String, String> NO_DISPLAY =
      Map.of("DISPLAY", "", "WAYLAND_DISPLAY", "");

  @TempDir Path folder;
  private Result result;
  private Path plan;
  private Path picture;

  @BeforeEach
  void savePlan() {
    result = Town.plan(folder);
    plan = folder.resolve("plan");
    picture = folder.resolve("picture.png");
    Plans.write(result, plan);
  }

  @Test
  void drawsUsersAndLayerWhereTheyAre() throws IOException {
    Requires.display();

    Run run =
        Run.of(
            "render",
            plan,
            "--out",
            picture,
            "--size",
            "600x400",
            "--camera",
            "top",
            "--overlay",
            "los",
            "--hide",
            "metrics,legend");

    assertThat(run.exitCode()).as(run.err()).isZero();
    Pixels pixels =
        new Pixels(
            ImageIO.read(picture.toFile()),
            new Lens(Framing.facing(EditablePlan.of(result), 0, 0, 600, 400), 600, 400));
    assertThat(pixels.image().getWidth()).isEqualTo(600);
    assertThat(Pixels.difference(pixels.at(Town.SOUTH), Colours.series(0))).isLessThan(10);
    // The tower's shadow, seen from (-120, 0), is 2 x 40 m wide at x = 80.
    Color seen = pixels.at(new Point3(80, -50, 0));
    assertThat(Pixels.difference(pixels.at(new Point3(80, -30, 0)), seen)).isGreaterThan(50);
    assertThat(Pixels.difference(pixels.at(new Point3(80, 50, 0)), seen)).isLessThan(15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--camera oblique | --camera drone:d1",
        "--camera oblique | --camera user:south",
        "--bearing 0 | --bearing 90",
        "--scale 1 | --scale 2",
        "--overlay sky --user south --sky-height 30 | --overlay sky --user south --sky-height 120"
      })
  void aFlagChangesThePicture(String one, String other) throws IOException {
    Requires.display();

    assertThat(rendered(other)).isNotEqualTo(rendered(one));
  }

  private byte[] rendered(String flags) throws IOException {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("render", plan, "--out", picture, "--size", "300x200"),
                    Stream.of(flags.split(" ", -1)))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return Files.readAllBytes(picture);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--show trail | Did you mean 'trails'",
        "--size 100x100 | --size takes",
        "--overlay snr | Did you mean 'sinr'",
        "--set layer=snr | Did you mean 'sinr'",
        "--overlay sky | --user ID",
        "--cell 5 | --cell needs a layer",
        "--overlay los --cell 0.05 | 0.1 to 1000",
        "--hide link | Did you mean 'links'",
        "--user nobody | west, south, east",
        "--camera side | oblique, top",
        "--camera drone:d1 --zoom 2 | do not go with",
        "--tilt 95 | 0 to 88",
        "--centre 50,10 | such as 10,50",
        "--drones 3 | finished plan"
      })
  void aBadFlagGetsOneMessage(String flags, String expected) {
    Requires.display();

    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("render", plan, "--out", picture), Stream.of(flags.split(" ", -1)))
                .toArray());

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(expected);
    assertThat(picture).doesNotExist();
  }

  @Test
  void withNoDisplayBothCommandsSayWhatToDo() throws IOException {
    Requires.that(System.getProperty("os.name").equals("Linux"), "only Linux names its display");
    for (Run run :
        List.of(
            inNewProcess(NO_DISPLAY, "view", plan),
            inNewProcess(NO_DISPLAY, "render", plan, "--out", picture))) {
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.err()).contains("xvfb-run").hasLineCount(1);
    }
  }

  @Test
  void theLibrariesPrintNothingAndLeaveTheWorkingFolderAlone() throws IOException {
    Requires.display();

    Run run = inNewProcess(Map.of(), "render", plan, "--out", picture, "--size", "300x200");

    assertThat(run.err()).contains("Wrote").doesNotContain("SLF4J", "jme3", "LWJGL");
    assertThat(folder.resolve("working")).isEmptyDirectory();
  }

  /** Mesa is told to hide the extension, as the drivers of macOS do. */
  @Test
  void aPictureIsAsSmoothWithoutTheMultisampleExtension() throws IOException {
    Requires.display();
    Path without = folder.resolve("without.png");
    Run.of("render", plan, "--out", picture, "--size", "300x200");
    inNewProcess(
        Map.of("MESA_EXTENSION_OVERRIDE", "-GL_EXT_framebuffer_multisample"),
        "render",
        plan,
        "--out",
        without,
        "--size",
        "300x200");
    assertThat(without).hasSameBinaryContentAs(picture);
  }

  @Test
  void aReportsPictureIsThereOrIsQuietlyAbsent() throws IOException {
    Requires.display();
    assertThat(
            ImageIO.read(new ByteArrayInputStream(PlanPicture.of(result).orElseThrow())).getWidth())
        .isEqualTo(1440);

    Files.delete(Town.map(folder));
    assertThat(PlanPicture.of(result)).isEmpty();
  }

  private Run inNewProcess(Map<String, String> environment, Object... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.directory(Files.createDirectories(folder.resolve("working")).toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.onExit().join().exitValue(), "", printed);
  }
}
