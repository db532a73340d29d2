package org.hoverplan.view.internal.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.Progress;
import org.hoverplan.Scenario;
import org.hoverplan.city.Point3;
import org.hoverplan.flight.Route;
import org.hoverplan.flight.Track;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.Plans;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Drone;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.Knowledge;
import org.hoverplan.problem.NoFlyZone;
import org.hoverplan.problem.Problem;
import org.hoverplan.radio.PropagationPath;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.Style;
import org.hoverplan.simulation.Simulation;
import org.hoverplan.testing.Cities;
import org.hoverplan.view.Town;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.Marks;
import org.hoverplan.view.internal.content.SelectionFigures;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.PlannerJob;
import org.hoverplan.view.internal.plan.Selection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkbenchTest {
  @TempDir Path folder;
  private Workbench bench;
  private Pointer pointer;
  private SaveController saver;
  private Controls controls;
  private boolean closed;

  @BeforeEach
  void open() {
    open(EditablePlan.of(Town.plan(folder)));
  }

  private void open(EditablePlan plan) {
    bench = new Workbench(List.of(plan), DisplayOptions.DEFAULT);
    bench.navigator().resize(1000, 800);
    bench.navigator().goTo(new Viewpoint(new Point3(0, 0, 0), 900, 10, 35));
    pointer = new Pointer(bench);
    saver = new SaveController(bench, () -> new byte[] {1}, () -> closed = true);
    controls = new Controls(bench, saver);
  }

  @Test
  void aClickSelectsWhatIsUnderIt() {
    click(Town.DRONE);
    assertThat(selection()).isEqualTo(Selection.drone(0));
    click(Town.EAST);
    assertThat(selection()).isEqualTo(Selection.user(2));
    click(new Point3(0, 0, 100));
    assertThat(SelectionFigures.of(bench.shown(), selection()).rows())
        .contains(List.of("Height", "100 m"), List.of("Footprint", "1600 m²"));
    click(new Point3(100, -100, 0));
    assertThat(selection()).isEqualTo(Selection.NONE);
  }

  @Test
  void aBlockedLinkChangesAtTheWallAndNamesItsBlocker() {
    bench.select(Selection.user(2));
    Marks marks = new Marks(bench.content());

    // From (-120, 80) to (110, 1.5), the link meets the wall x = -20 at 80 - 78.5 * 100 / 230 m.
    Point3 wall = new Point3(-20, 0, 80 - 78.5 * 100 / 230);
    assertThat(marks.strokes().stream().filter(stroke -> stroke.dash() > 0))
        .isNotEmpty()
        .allSatisfy(
            stroke -> {
              assertThat(stroke.from().distanceTo(wall)).isLessThan(0.01);
              assertThat(stroke.to()).isEqualTo(Town.EAST);
            });
    assertThat(marks.highlighted()).containsExactly(0);
    assertThat(SelectionFigures.of(bench.shown(), selection()).rows())
        .contains(List.of("Link", "blocked by tower"));
  }

  @Test
  void aSelectedUserShowsItsStrongestPathsWithTheirLosses() {
    Instance rays = bench.shown().instance().with("path_loss", "rays");
    open(EditablePlan.of(Result.ofPositions(rays, List.of(Town.DRONE))));
    bench.select(Selection.user(2));

    PropagationPath over =
        rays.channel().paths(Town.DRONE, Town.EAST).stream()
            .filter(path -> path.kind() == PropagationPath.Kind.OVER_ROOFS)
            .findFirst()
            .orElseThrow();
    Marks marks = new Marks(bench.content());
    assertThat(marks.strokes())
        .anyMatch(
            stroke -> stroke.from().equals(Town.DRONE) && stroke.to().equals(over.points().get(1)));
    assertThat(marks.callouts())
        .anyMatch(callout -> callout.text().endsWith(": " + Math.round(over.lossDb()) + " dB"));
    assertThat(SelectionFigures.of(bench.shown(), selection()).rows())
        .anyMatch(
            row ->
                row.get(0).endsWith("over the roofs")
                    && row.get(1).equals(Decimals.places(over.lossDb(), 1) + " dB"));
  }

  @Test
  void aMapsWarningsAreShownAtTheStartAndOnRequest() {
    assertThat(controls.isAvailable(Action.WARNINGS)).isFalse();
    bench.warnOf(List.of("Heights are guessed."));

    assertThat(bench.areWarningsShown()).isTrue();

    click(Town.EAST);
    assertThat(bench.areWarningsShown()).isFalse();
    controls.perform(Action.WARNINGS);
    assertThat(bench.areWarningsShown()).isTrue();
  }

  @Test
  void aCrowdsExpectedFigureLeadsAndFollowsEachEdit() throws InterruptedException {
    Instance crowd =
        Scenarios.load(
            Scenario.defaults()
                .with("map", Town.map(folder))
                .with("area", 400)
                .with("crowd", 12)
                .with("crowd_trials", 8)
                .with("drones", 1)
                .with("problem", "sum-rate"));
    open(EditablePlan.of(Result.ofPositions(crowd, List.of(Town.DRONE))).withExpectedScore());
    List<String> before = bench.content().metrics().rows().get(0);
    press(Town.DRONE, Pointer.Grip.PLAIN);
    moveTo(new Point3(60, -120, 80));
    assertThat(bench.content().metrics().rows().get(0)).containsExactly("Sum rate, expected", "…");

    while (bench.shown().lacksExpectedScore()) {
      Thread.sleep(5);
      bench.advance(1);
    }
    double expected =
        Result.ofPositions(crowd, bench.shown().positions())
            .withFreshCrowds(Progress.NONE)
            .leadingObjective();
    assertThat(bench.content().metrics().rows().get(0))
        .containsExactly("Sum rate, expected", Problem.SUM_RATE.format(expected))
        .isNotEqualTo(before);
    controls.perform(Action.UNDO);
    assertThat(bench.content().metrics().rows().get(0)).isEqualTo(before);

    controls.perform(Action.SCATTER_USERS);
    save(folder.resolve("out"));
    Result saved = Plans.read(folder.resolve("out"));
    assertThat(saved.instance().users()).hasSize(62);
    assertThat(saved.expected()).isPresent();

    bench.select(Selection.user(0));
    controls.perform(Action.REMOVE);
    assertThat(bench.message()).contains("no longer a crowd");
    assertThat(bench.content().metrics().rows().get(0)).startsWith("Sum rate");
  }

  @Test
  void withNoUsersAPlannerGetsACrowd() {
    Instance bare =
        Scenarios.load(
            Scenario.defaults().with("map", Town.map(folder)).with("area", 400).with("users", 0));
    Instance planned = EditablePlan.of(bare).forPlanning(Knowledge.FITTED);

    assertThat(planned.isCrowd()).isTrue();
    assertThat(planned.users()).hasSize(100);
  }

  @Test
  void routesAreDrawnOnceADragHasSettled() {
    double[] launch = bench.shown().city().frame().toLonLat(150, 0);
    open(
        EditablePlan.of(
            Result.ofPositions(
                bench.shown().instance().with("launch", launch[0] + "," + launch[1]),
                List.of(Town.DRONE))));
    assertThat(new Marks(bench.content()).legend()).contains(Style.ROUTE);
    press(Town.DRONE, Pointer.Grip.PLAIN);
    moveTo(new Point3(60, -120, 80));
    assertThat(new Marks(bench.content()).legend()).doesNotContain(Style.ROUTE);

    bench.advance(1);
    assertThat(new Marks(bench.content()).strokes())
        .anyMatch(
            stroke ->
                stroke.colour().equals(Colours.route(0))
                    && stroke.to().distanceTo(bench.shown().positions().get(0)) < 0.01);
  }

  @Test
  void theWholeViewTakesInTheLaunchPoint() {
    double[] launch = bench.shown().city().frame().toLonLat(0, 600);
    open(
        EditablePlan.of(
            Result.ofPositions(
                bench.shown().instance().with("launch", launch[0] + "," + launch[1]),
                List.of(Town.DRONE))));
    controls.perform(Action.TOP_VIEW);

    assertThat(pixel(new Point3(0, 600, 0)).y()).isBetween(400.0, 800.0);
  }

  @Test
  void aZoneIsDrawnFromItsFloor() {
    NoFlyZone zone =
        new NoFlyZone(
            "",
            Cities.box("", 100, 120, 160, 180, 0, 1).footprint(),
            new NoFlyZone.Limit(60, NoFlyZone.Reference.AGL),
            NoFlyZone.Limit.NO_CEILING);
    open(EditablePlan.of(bench.shown().instance().toBuilder().zones(List.of(zone)).build()));

    assertThat(
            new Marks(bench.content())
                .strokes().stream()
                    .filter(stroke -> stroke.colour().equals(Style.NO_FLY.colour()))
                    .map(stroke -> Math.round(stroke.to().z())))
        .containsOnly(60L, 120L);
  }

  @Test
  void aSimulationPlaysWithItsPeopleAndDronesMoving() {
    Result start = bench.shown().result().orElseThrow();
    Point3 station = new Point3(-120, 60, 80);
    Track walker =
        Track.standing(Town.EAST).then(new Route(List.of(Town.EAST, new Point3(110, 120, 1.5))), 2);
    Track flier = Track.standing(Town.DRONE).then(new Route(List.of(Town.DRONE, station)), 1);
    open(
        EditablePlan.of(
            new Simulation(
                start,
                60,
                5,
                List.of(Track.standing(Town.WEST), Track.standing(Town.SOUTH), walker),
                List.of(flier),
                List.of())));
    assertThat(bench.shown().service(2).orElseThrow().los()).isFalse();

    controls.perform(Action.PLAY);
    bench.advance(2);
    assertThat(bench.content().metrics().subtitle()).isEqualTo("simulation at 0:30 of 1:00");
    assertThat(bench.content().plan().users().get(2).position())
        .isEqualTo(new Point3(110, 60, 1.5));
    assertThat(bench.content().trails())
        .containsExactly(List.of(Town.DRONE, new Point3(-120, 30, 80)));
    bench.scrubTo(60);
    assertThat(bench.shown().positions()).containsExactly(station);
    assertThat(bench.shown().service(2).orElseThrow().los()).isTrue();
    assertThat(bench.history().isSaved()).isTrue();
    save(folder.resolve("moment"));
    assertThat(Plans.read(folder.resolve("moment")).plan().positions().get(0).distanceTo(station))
        .isLessThan(0.01);
  }

  @Test
  void aDragIsScoredAsItGoesAndUndoneInOneStep() {
    EditablePlan before = bench.shown();
    Point3 target = new Point3(60, -120, 80);

    press(Town.DRONE, Pointer.Grip.PLAIN);
    moveTo(new Point3(-100, -60, 80));
    moveTo(target);

    Point3 moved = bench.shown().positions().get(0);
    assertThat(moved.distanceTo(target)).isLessThan(1e-6);
    assertThat(bench.shown().result().orElseThrow().evaluation())
        .isEqualTo(before.instance().evaluate(List.of(moved)));
    assertThat(bench.shown().service(2).orElseThrow().los()).isTrue();
    controls.perform(Action.UNDO);
    assertThat(bench.shown()).isSameAs(before);
    assertThat(bench.history().isSaved()).isTrue();
    controls.perform(Action.REDO);
    assertThat(bench.shown().positions()).containsExactly(moved);
  }

  @Test
  void aDroneStaysInTheAirspace() {
    press(Town.DRONE, Pointer.Grip.PLAIN);
    moveTo(new Point3(-10, 0, 80));
    assertThat(bench.shown().instance().airspace().allows(bench.shown().positions().get(0)))
        .isTrue();
    assertThat(bench.message()).contains("clearance");

    bench.setHeight(500, false);
    assertThat(bench.heightM()).hasValue(120);
  }

  @Test
  void panAndZoomKeepTheGroundUnderThePointer() {
    Point3 spot = new Point3(120, -90, 0);
    Lens.Pixel before = pixel(spot);
    pointer.wheel(before.x(), before.y(), 2);
    assertThat(pixel(spot).distanceTo(before.x(), before.y())).isLessThan(1e-3);
    assertThat(bench.navigator().viewpoint().distanceM())
        .isCloseTo(900 / 1.25 / 1.25, within(1e-3));

    press(spot, Pointer.Grip.PLAIN);
    pointer.release(300, 500);
    assertThat(pixel(spot).distanceTo(300, 500)).isLessThan(1e-3);
  }

  @Test
  void theTopViewHasNorthUpAndTakesInEverything() {
    controls.perform(Action.TOP_VIEW);

    assertThat(pixel(Town.WEST).y()).isGreaterThan(pixel(Town.SOUTH).y());
    assertThat(Stream.of(Town.DRONE, Town.WEST, Town.SOUTH, Town.EAST).map(this::pixel))
        .allMatch(at -> at.x() > 0 && at.x() < 1000 && at.y() > 0 && at.y() < 800);
  }

  @Test
  void dronesAndUsersComeAndGoWithIdsOfTheirOwn() {
    controls.perform(Action.ADD_DRONE);
    click(new Point3(120, -80, 0));
    bench.select(Selection.drone(0));
    controls.perform(Action.REMOVE);
    controls.perform(Action.ADD_DRONE);
    click(new Point3(-120, -80, 0));
    assertThat(bench.shown().instance().drones()).extracting(Drone::id).containsExactly("d2", "d3");

    controls.perform(Action.ADD_USER);
    click(new Point3(0, -20, 50));
    assertThat(bench.message()).contains("wall");
    click(new Point3(0, 0, 100));
    assertThat(bench.shown().users()).hasSize(4);
    assertThat(bench.shown().users().get(3).position().z()).isCloseTo(101.5, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(Problem.class)
  void aWholeStudyCanStartFromABareCity(Problem problem) throws InterruptedException {
    Scenario bare =
        Scenario.defaults().with("map", Town.map(folder)).with("area", 400).with("users", 0);
    open(
        EditablePlan.of(
            Scenarios.load(
                bare.with("planner", "kmeans")
                    .with("problem", problem)
                    .with("drones", 2)
                    .with("bound", false))));
    controls.perform(Action.SCATTER_USERS);
    run();

    Result planned = bench.shown().result().orElseThrow();
    assertThat(planned.instance().users()).hasSize(50);
    assertThat(planned.plan().positions()).hasSize(2);
    save(folder.resolve("out"));
    assertThat(Plans.read(folder.resolve("out")).objective())
        .isCloseTo(planned.objective(), within(1e-6 * planned.objective()));
  }

  @ParameterizedTest
  @EnumSource(Action.class)
  void everyActionIsSafeOnABareCity(Action action) {
    open(
        EditablePlan.of(
            Scenarios.load(Scenario.defaults().with("map", Town.map(folder)).with("users", 0))));

    controls.perform(action);
    bench.cancelPlanner();

    assertThat(bench.message()).doesNotContain("Exception", "Index", "No value");
    assertThat(new Marks(bench.content()).strokes()).isNotEmpty();
  }

  @Test
  void cancellingKeepsThePlanAndEditsWaitForThePlanner() {
    EditablePlan before = bench.shown();
    controls.perform(Action.RUN);
    PlannerJob job = bench.job().orElseThrow();
    controls.perform(Action.SCATTER_USERS);
    assertThat(bench.message()).contains("running");

    controls.perform(Action.RUN);
    bench.advance(1);

    assertThat(job.stopRequested()).isTrue();
    assertThat(bench.shown()).isSameAs(before);
  }

  @Test
  void theHistoryPlaysToThePlanAndIsNoEdit() {
    List<Point3> start = List.of(new Point3(100, 100, 60));
    Result end = Town.planFrom(start.get(0), folder);
    open(EditablePlan.of(end));

    controls.perform(Action.PLAY);
    assertThat(bench.content().plan().positions()).isEqualTo(start);
    bench.advance(1);

    assertThat(bench.content().plan().result().orElseThrow().plan()).isSameAs(end.plan());
    assertThat(new Marks(bench.content()).legend()).contains(Style.TRAIL);
    assertThat(bench.playback().isPlaying()).isFalse();
    assertThat(bench.history().isSaved()).isTrue();
  }

  @Test
  void twoPlansAreShownSideBySide() {
    controls.perform(Action.FORK);
    press(Town.DRONE, Pointer.Grip.PLAIN);
    moveTo(new Point3(-120, -120, 80));
    controls.perform(Action.FLIP);

    assertThat(bench.shown().positions()).containsExactly(Town.DRONE);
    assertThat(bench.content().metrics().rows())
        .contains(List.of("In line of sight", "66.7%", "100%"));

    controls.perform(Action.QUIT);
    assertThat(closed).as("plan B is not saved").isFalse();
    assertThat(bench.content().metrics().title()).isEqualTo("Plan B");
  }

  @Test
  void aFailedSaveLosesNothingAndReplacingAsksFirst() throws IOException {
    controls.perform(Action.SCATTER_USERS);
    controls.perform(Action.QUIT);
    answer("Save", "");
    answer("Save", Town.map(folder).resolve("out").toString());
    assertThat(bench.message()).contains("Cannot write");
    assertThat(closed).isFalse();

    Path taken = Files.writeString(folder.resolve("plan.json"), "earlier");
    Path report = Files.writeString(folder.resolve("report.html"), "earlier");
    controls.perform(Action.QUIT);
    answer("Save", "");
    answer("Save", folder.toString());
    assertThat(taken).hasContent("earlier");
    answer("Replace", "");
    assertThat(Plans.read(taken).instance().users()).hasSize(53);
    assertThat(report).content(UTF_8).contains("53 users");
    assertThat(closed).isTrue();
  }

  private void run() throws InterruptedException {
    controls.perform(Action.RUN);
    while (bench.job().isPresent()) {
      Thread.sleep(10);
      bench.advance(0);
    }
  }

  private void save(Path target) {
    controls.perform(Action.SAVE_PLAN);
    answer("Save", target.toString());
  }

  private void answer(String label, String text) {
    saver.answer(
        saver.question().orElseThrow().answers().stream()
            .filter(answer -> answer.label().equals(label))
            .findAny()
            .orElseThrow(),
        text);
  }

  private Selection selection() {
    return bench.options().selection();
  }

  private Lens.Pixel pixel(Point3 point) {
    return bench.navigator().lens().project(point);
  }

  private void press(Point3 point, Pointer.Grip grip) {
    pointer.press(pixel(point).x(), pixel(point).y(), grip);
  }

  private void moveTo(Point3 point) {
    pointer.moveTo(pixel(point).x(), pixel(point).y());
  }

  private void click(Point3 point) {
    press(point, Pointer.Grip.PLAIN);
    pointer.release(pixel(point).x(), pixel(point).y());
  }
}
