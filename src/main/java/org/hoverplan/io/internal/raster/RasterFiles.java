package org.hoverplan.io.internal.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hoverplan.BadInputException;
import org.hoverplan.city.GeoBox;
import org.hoverplan.io.internal.building.MapRules;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.feature.VectorFile;
import org.hoverplan.io.internal.source.ReadFailures;
import org.hoverplan.io.internal.source.SourceFile;
import org.locationtech.jts.geom.Envelope;

/** Finds the raster tiles behind a path, and reads the part of each that lies over a region. */
final class RasterFiles {
  private static final double MOST_CELLS = 16e6;

  /** The region's image in a CRS is bounded by so many steps each way. */
  private static final int REGION_STEPS = 8;

  private final GeoBox region;
  private final Crs usualCrs;
  private final MapRules rules;
  private final List<String> warnings;

  /** A tile's cells over the region. */
  private record Part(RasterTile tile, Crs crs, AffineTransform toCells, Rectangle cells) {}

  private interface Work<T> {
    T run() throws IOException;
  }

  /** Turns the values of a tile into those that are wanted. */
  interface Conversion {
    DoubleUnaryOperator of(RasterTile tile, Crs crs);
  }

  RasterFiles(GeoBox region, Crs usualCrs, MapRules rules, List<String> warnings) {
    this.rules = rules;
    this.region = region;
    this.usualCrs = usualCrs;
    this.warnings = warnings;
  }

  GeoBox region() {
    return region;
  }

  /** The windows in the order of their files' names. */
  List<RasterWindow> read(Path path, Conversion conversion) {
    return VectorFile.withFiles(
        path, RasterFiles::isRaster, files -> read(path, files, conversion));
  }

  private List<RasterWindow> read(Path path, List<SourceFile> files, Conversion conversion) {
    if (files.stream().noneMatch(RasterFiles::isRaster)) {
      throw refusal(path, files);
    }
    List<Part> parts = new ArrayList<>();
    for (SourceFile file : files.stream().filter(RasterFiles::isRaster).toList()) {
      parts.add(named(file.name(), () -> part(tile(file))));
    }
    parts.removeIf(part -> part.cells().isEmpty());
    double cells =
        parts.stream().mapToDouble(part -> (double) part.cells().width * part.cells().height).sum();
    int step = (int) Math.ceil(Math.sqrt(cells / MOST_CELLS));
    List<RasterWindow> windows = new ArrayList<>();
    for (Part part : parts) {
      RasterWindow window =
          named(
              part.tile().layout().name(),
              () -> new RasterWindow(part.tile(), part.crs(), part.toCells(), part.cells(), step));
      window.convert(conversion.of(part.tile(), part.crs()));
      windows.add(window);
    }
    return windows;
  }

  private static <T> T named(String name, Work<T> work) {
    try {
      return work.run();
    } catch (BadInputException e) {
      throw String.valueOf(e.getMessage()).startsWith(name)
          ? e
          : new BadInputException(name + ": " + e.getMessage(), e);
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | UnsupportedOperationException
        | ClassCastException e) {
      // Tags of the wrong type or length show as any of these.
      throw ReadFailures.damaged(name, e);
    }
  }

  static boolean isRaster(SourceFile file) {
    return SrtmTile.accepts(file) || GeoTiffTile.accepts(file) || AsciiGridTile.accepts(file);
  }

  private RasterTile tile(SourceFile file) throws IOException {
    if (SrtmTile.accepts(file)) {
      return new SrtmTile(file);
    }
    return GeoTiffTile.accepts(file) ? new GeoTiffTile(file, warnings) : new AsciiGridTile(file);
  }

  /** A tile that names no CRS is tried in degrees, and then in the usual CRS. */
  private Part part(RasterTile tile) {
    Part part = part(tile, tile.layout().crs().orElse(Crs.WGS84));
    rules.requireAccurate(part.crs(), tile.layout().name());
    if (!part.cells().isEmpty()) {
      part.crs()
          .caveat()
          .ifPresent(caveat -> warnOnce(": " + caveat.replaceFirst("\\. .*", "."), tile));
      return part;
    }
    if (tile.layout().crs().isPresent()) {
      if (part.crs().equals(Crs.WGS84) && !isInDegrees(tile)) {
        throw new BadInputException(
            tile.layout().name()
                + " names WGS 84 as its CRS, but is not in degrees, so its cells cannot be placed. Name the right CRS with: gdal_translate -a_srs CRS FILE converted.tif");
      }
      return part;
    }
    part = part(tile, usualCrs);

    if (!part.cells().isEmpty()) {
      warnOnce(" names no CRS, and is read in the map's, " + usualCrs.name() + ".", tile);
    } else if (usualCrs.equals(Crs.WGS84) && !isInDegrees(tile)) {
      throw new BadInputException(
          tile.layout().name()
              + " names no CRS, and is not in degrees. Put a .prj file of the same name beside it, with its EPSG code or WKT.");
    }
    return part;
  }

  private static boolean isInDegrees(RasterTile tile) {
    return tile.layout()
        .toCells()
        .createTransformedShape(new Rectangle(-181, -91, 542, 182))
        .getBounds2D()
        .contains(0, 0, tile.layout().columns(), tile.layout().rows());
  }

  private void warnOnce(String ending, RasterTile tile) {
    if (warnings.stream().noneMatch(warning -> warning.endsWith(ending))) {
      warnings.add(tile.layout().name() + ending);
    }
  }

  private Part part(RasterTile tile, Crs crs) {
    Rectangle cells = cellsOverRegion(tile, crs, tile.layout().toCells());
    // Global rasters may count longitude from 0 to 360, and a region may cross the 180th meridian.
    for (int turn : crs.equals(Crs.WGS84) && cells.isEmpty() ? new int[] {360, -360} : new int[0]) {
      AffineTransform turned = new AffineTransform(tile.layout().toCells());
      turned.translate(turn, 0);
      if (!cellsOverRegion(tile, crs, turned).isEmpty()) {
        return new Part(tile, crs, turned, cellsOverRegion(tile, crs, turned));
      }
    }
    return new Part(tile, crs, tile.layout().toCells(), cells);
  }

  /** With a cell to spare on each side, for interpolation. */
  private Rectangle cellsOverRegion(RasterTile tile, Crs crs, AffineTransform toCells) {
    Envelope bounds = new Envelope();
    for (int east = 0; east <= REGION_STEPS; east++) {
      for (int north = 0; north <= REGION_STEPS; north++) {
        double[] point = {
          region.west() + region.widthDeg() * east / REGION_STEPS,
          region.south() + (region.north() - region.south()) * north / REGION_STEPS
        };
        crs.fromLonLat(point);
        toCells.transform(point, 0, point, 0, 1);
        if (Double.isFinite(point[0] + point[1])) {
          bounds.expandToInclude(point[0], point[1]);
        }
      }
    }
    bounds.expandBy(2);
    Envelope inside =
        bounds.intersection(new Envelope(0, tile.layout().columns(), 0, tile.layout().rows()));
    int x = (int) inside.getMinX();
    int y = (int) inside.getMinY();
    return new Rectangle(x, y, (int) inside.getMaxX() - x, (int) inside.getMaxY() - y);
  }

  /** Advises the conversion of the largest file, since the others are its sidecars. */
  private static BadInputException refusal(Path path, List<SourceFile> files) {
    String advice =
        files.stream()
            .max(Comparator.comparingLong(SourceFile::storedBytes))
            .map(
                file ->
                    " If it is another kind of raster, convert it with: "
                        + RasterMosaic.conversion(file))
            .orElse("");
    return new BadInputException(path + " is no GeoTIFF, Esri ASCII grid or SRTM .hgt." + advice);
  }
}
