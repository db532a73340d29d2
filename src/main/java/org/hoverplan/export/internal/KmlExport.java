package org.hoverplan.export.internal;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hoverplan.city.GeoBox;
import org.hoverplan.city.Grid;
import org.hoverplan.city.LocalFrame;
import org.hoverplan.city.Point3;
import org.hoverplan.internal.Png;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.plan.PlanFeatures;
import org.hoverplan.io.internal.plan.PlanFeatures.Feature;
import org.hoverplan.io.internal.plan.ZoneSolid;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.Instance;
import org.hoverplan.problem.internal.coverage.CoverageEngine;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.report.internal.CoverageLayer;
import org.hoverplan.report.internal.CoverageLayer.Raster;
import org.hoverplan.report.internal.Headline;
import org.hoverplan.report.internal.Style;

/** A plan for Google Earth: its features, the no-fly zones and the SINR on the ground. */
public final class KmlExport {
  private static final int MOST_TOWERS_NAMED = 30;

  private final Result result;
  private final Instance instance;

  /** Empty on losses from elsewhere, which say nothing of the ground. */
  private final Optional<Raster> sinr;

  public KmlExport(Result result) {
    this.result = result;
    instance = result.instance();
    List<Point3> positions = result.plan().positions();
    Grid grid = CoverageLayer.grid(instance, positions.size(), true, OptionalDouble.empty());
    sinr =
        instance.givenLosses().isPresent()
            ? Optional.empty()
            : Optional.of(
                CoverageLayer.SINR.raster(
                    instance, new CoverageEngine(instance, grid), grid, positions));
  }

  /** Writes the document, and any overlay beside it, whose path it returns. */
  public Optional<Path> writeWithOverlay(Path file) {
    // A link to it must need no escaping.
    String stem = file.getFileName().toString().replaceFirst("(?i)\\.kml$", "");
    String overlay = stem.replaceAll("[^\\p{L}\\p{N}._-]", "_") + "-coverage.png";
    try (OutputFiles files = new OutputFiles()) {
      files.addText(file, document(overlay));
      sinr.ifPresent(
          raster ->
              files.add(
                  file.resolveSibling(overlay), draft -> Files.write(draft, overlayPng(raster))));
      files.commit();
    }
    return sinr.map(unused -> file.resolveSibling(overlay));
  }

  public void writeKmz(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      addEntry(zip, "doc.kml", document("coverage.png").getBytes(StandardCharsets.UTF_8));
      if (sinr.isPresent()) {
        addEntry(zip, "coverage.png", overlayPng(sinr.get()));
      }
    }
  }

  private String document(String overlayName) {
    List<String> description = new ArrayList<>(List.of(Headline.describe(result)));
    Headline.of(result).forEach(figure -> description.add(figure.label() + ": " + figure.text()));
    description.add(instance.city().credit());
    KmlDocument kml = new KmlDocument(instance.city(), "Hoverplan", description);
    addStyles(kml);
    new PlanFeatures(result)
        .byFolder()
        .forEach((name, features) -> kml.addFolder(name, features, feature -> add(kml, feature)));
    kml.addFolder("No-fly zones", ZoneSolid.allOf(instance), zone -> add(kml, zone));
    sinr.ifPresent(raster -> addOverlay(kml, raster, overlayName));
    return kml.text();
  }

  private void addOverlay(KmlDocument kml, Raster sinr, String overlayName) {
    List<String> ticks = sinr.key().labels();
    kml.addOverlay(
        "Coverage: " + sinr.key().title(),
        "From %s dB, dark purple, to %s dB, yellow."
            .formatted(ticks.get(0), ticks.get(ticks.size() - 1)),
        overlayName,
        boxOf(sinr));
  }

  private GeoBox boxOf(Raster sinr) {
    return instance.city().frame().toGeoBox(sinr.grid().bounds());
  }

  /** The styles that are tuned to stand out on aerial photographs. */
  private void addStyles(KmlDocument kml) {
    for (int drone = 0; drone < instance.drones().size(); drone++) {
      Color colour = Colours.series(drone);
      kml.addStyle("drone-" + drone, colour, 1.5, 2);
      kml.addStyle("clear-" + drone, colour, 0.6, 1.6);
      kml.addStyle("blocked-" + drone, Colours.faded(colour, 0.45), 0.6, 1);
    }
    kml.addStyle("unserved", Style.USER_UNSERVED.colour(), 0.7, 1);
    kml.addStyle("backhaul", Style.BACKHAUL.colour(), 1, 3);
    kml.addStyle("station", Style.GROUND_STATION.colour(), 0.9, 1);
    if (!instance.towers().isEmpty()) {
      kml.addStyle(
          Style.TOWER.kmlId(),
          Colours.TOWER,
          instance.towers().size() > MOST_TOWERS_NAMED ? 0.95 : 1.3,
          4);
      kml.addStyle(Style.TOWER_DOWN.kmlId(), Colours.TOWER_DOWN, 0.8, 2);
      kml.addStyle(Style.USER_OF_TOWER.kmlId(), Colours.faded(Colours.TOWER, 0.7), 0.45, 0.6);
    }
    kml.addStyle("route", Color.WHITE, 1, 3);
    kml.addStyle("no-fly", Colours.faded(Style.NO_FLY.colour(), 0.35), 1, 1.5);
  }

  private static void add(KmlDocument kml, Feature feature) {
    String style = Style.of(feature).kmlId();
    if (!kml.hasStyle(style)) {
      style += feature.drone() < 0 ? "" : "-" + feature.drone();
      kml.addStyle(style, Style.colourOf(feature), 0.9, 2);
    }
    kml.addPointOrLine(feature.name(), style, feature.points(), feature.properties().get());
  }

  /**
   * KML's walls always reach the ground, so a zone that starts in the air is shown by its floor and
   * its top.
   */
  private static void add(KmlDocument kml, ZoneSolid solid) {
    String name = solid.zone().id().isEmpty() ? "No-fly zone" : solid.zone().id();
    kml.addArea(name, "no-fly", solid.rings(solid::top), !solid.isAloft());
    if (solid.isAloft()) {
      kml.addArea(name + ": floor", "no-fly", solid.rings(solid::bottom), false);
    }
  }

  /** The layer, resampled from the city's frame to even steps of longitude and latitude. */
  private byte[] overlayPng(Raster sinr) {
    GeoBox box = boxOf(sinr);
    Grid grid = sinr.grid();
    LocalFrame frame = instance.city().frame();
    BufferedImage image =
        new BufferedImage(grid.columns(), grid.rows(), BufferedImage.TYPE_INT_ARGB);
    double widthDeg = (box.east() - box.west() + 360) % 360;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        double[] at =
            frame.toLocal(
                box.west() + widthDeg * (x + 0.5) / image.getWidth(),
                box.north() - (box.north() - box.south()) * (y + 0.5) / image.getHeight());
        int column = (int) Math.floor((at[0] - grid.minX()) / grid.cellM());
        int row = (int) Math.floor((at[1] - grid.minY()) / grid.cellM());
        if (column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows()) {
          image.setRGB(x, y, sinr.argb().applyAsInt(row * grid.columns() + column));
        }
      }
    }
    return Png.of(image);
  }

  /** With a fixed date, so that the same plan gives the same bytes. */
  private static void addEntry(ZipOutputStream zip, String name, byte[] content)
      throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
