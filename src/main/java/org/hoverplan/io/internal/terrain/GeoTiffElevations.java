package org.hoverplan.io.internal.terrain;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;
import org.hoverplan.BadInputException;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.crs.GeoToolsCrs;
import org.hoverplan.io.internal.source.SourceFile;
import org.hoverplan.io.internal.text.LengthUnits;

/** The first band of a GeoTIFF, with GDAL's no-data value, scale and offset. */
final class GeoTiffElevations implements Elevations {
  private static final int GEOGRAPHIC_CRS_KEY = 2048;
  private static final int PROJECTED_CRS_KEY = 3072;
  private static final int MODEL_TYPE_KEY = 1024;
  private static final int VERTICAL_UNIT_KEY = 4099;
  private static final String USER_DEFINED = "32767";
  private static final String GDAL_METADATA_TAG = "42112";

  private final FileImageInputStream stream;
  private final ImageReader reader;
  private final GeoTiffIIOMetadataDecoder tags;
  private final Crs crs;
  private final AffineTransform toCells;
  private final int columns;
  private final int rows;

  GeoTiffElevations(SourceFile file) throws IOException {
    stream = new FileImageInputStream(file.path().toFile());
    try {
      reader = new TIFFImageReaderSpi().createReaderInstance();
      reader.setInput(stream);
      tags = new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0));
      if (!tags.hasGeoKey()
          || !(tags.hasModelTrasformation() || (tags.hasTiePoints() && tags.hasPixelScales()))) {
        throw new BadInputException(
            file.name() + " does not say where it lies. Give it a CRS with: gdal_translate -a_srs");
      }
      if (reader.getRawImageType(0).getNumBands() > 2) {
        throw new BadInputException(
            file.name() + " is a picture, with several bands. Give one band of elevations.");
      }
      crs = crs(tags, file);
      toCells =
          ((AffineTransform) GeoTiffMetadata2CRSAdapter.getRasterToModel(tags)).createInverse();
      columns = reader.getWidth(0);
      rows = reader.getHeight(0);
    } catch (IOException | RuntimeException | NoninvertibleTransformException e) {
      stream.close();
      if (e instanceof BadInputException refusal) {
        throw refusal;
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Crs crs(GeoTiffIIOMetadataDecoder tags, SourceFile file) {
    String code =
        tags.getGeoKey(
            "2".equals(tags.getGeoKey(MODEL_TYPE_KEY)) ? GEOGRAPHIC_CRS_KEY : PROJECTED_CRS_KEY);
    try {
      return code == null || code.equals(USER_DEFINED)
          ? GeoToolsCrs.eastFirst(
              new GeoTiffMetadata2CRSAdapter(
                      new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                  .createCoordinateSystem(tags))
          : Crs.named(code);
    } catch (Exception e) { // The adapter declares no narrower type.
      throw new BadInputException(
          "%s is in a CRS that cannot be read. Convert it with: gdalwarp -t_srs EPSG:4326 \"%1$s\" terrain.tif"
              .formatted(file.name()),
          e);
    }
  }

  @Override
  public Crs crs() {
    return crs;
  }

  @Override
  public AffineTransform toCells() {
    return toCells;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public int rows() {
    return rows;
  }

  /** Whether the file says what unit its elevations are in. */
  boolean statesUnit() {
    return tags.getGeoKey(VERTICAL_UNIT_KEY) != null || gdalItem("UNITTYPE").isPresent();
  }

  @Override
  public float[] read(Rectangle window, int step) throws IOException {
    ImageReadParam part = reader.getDefaultReadParam();
    part.setSourceRegion(window);
    part.setSourceSubsampling(step, step, 0, 0);
    // The decoder only warns of strips that a cut file lacks, and gives zeros for them.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    Raster raster;
    try {
      raster = reader.read(0, part).getRaster();
    } catch (RuntimeException | LinkageError e) {
      throw new IOException(e + "; gdal_translate -co COMPRESS=DEFLATE may mend it", e);
    }
    if (warnings.stream().anyMatch(warning -> warning.contains("truncated"))) {
      throw new EOFException();
    }
    float[] values =
        raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), 0, (float[]) null);
    float noData = tags.hasNoData() ? (float) tags.getNoData() : Float.NaN;
    double scale = gdalItem("SCALE").map(Double::parseDouble).orElse(1.0);
    double offset = gdalItem("OFFSET").map(Double::parseDouble).orElse(0.0);
    double unitM = unitM();
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] == noData ? Float.NaN : (float) ((values[i] * scale + offset) * unitM);
    }
    return values;
  }

  @Override
  public void close() throws IOException {
    reader.dispose();
    stream.close();
  }

  private double unitM() {
    String code = Objects.toString(tags.getGeoKey(VERTICAL_UNIT_KEY), "");
    String unit =
        code.equals("9002") || code.equals("9003") ? "ft" : gdalItem("UNITTYPE").orElse("m");
    return LengthUnits.metres(unit.replace("US survey ", "")).orElse(1.0);
  }

  private Optional<String> gdalItem(String name) {
    Matcher item =
        Pattern.compile("<Item name=\"" + name + "\" sample=\"0\"[^>]*>([^<]+)<")
            .matcher(Objects.toString(tags.getAsciiTIFFTag(GDAL_METADATA_TAG), ""));
    return item.find() ? Optional.of(item.group(1)) : Optional.empty();
  }
}
