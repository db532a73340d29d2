package org.hoverplan.io.internal.raster;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.metadata.IIOMetadata;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.number.Lengths;
import org.hoverplan.io.internal.crs.Crs;
import org.hoverplan.io.internal.crs.GeoToolsCrs;
import org.hoverplan.io.internal.source.SourceFile;

/** What the tags of a GeoTIFF's first image say: where it lies, and what its numbers stand for. */
final class GeoTiffTags {
  private static final int PIXEL_SCALE_TAG = 33550;
  private static final int TIE_POINT_TAG = 33922;
  private static final int GDAL_METADATA_TAG = 42112;
  private static final int GDAL_NO_DATA_TAG = 42113;
  private static final int MODEL_TYPE_KEY = 1024;
  private static final int GEOGRAPHIC_CRS_KEY = 2048;
  private static final int PROJECTED_CRS_KEY = 3072;
  private static final int PROJECTION_KEY = 3074;
  private static final int LINEAR_UNIT_KEY = 3076;
  private static final int VERTICAL_CRS_KEY = 4096;
  private static final int VERTICAL_UNIT_KEY = 4099;
  private static final String USER_DEFINED = "32767";
  private static final Map<String, String> UNIT_OF_CODE =
      Map.of("9001", "m", "9002", "ft", "9003", "US survey foot", "1033", "cm", "1025", "mm");

  private static final Pattern FALSE_ORIGIN =
      Pattern.compile("(\"false_(?:east|north)ing\",\\s*)([^\\]]+)");

  private final TIFFImageMetadata fields;
  private final GeoTiffIIOMetadataDecoder geo;

  GeoTiffTags(IIOMetadata metadata) {
    fields = (TIFFImageMetadata) metadata;
    geo = new GeoTiffIIOMetadataDecoder(metadata);
  }

  /** The value of a tag of whole numbers. */
  int integer(int tag, int otherwise) {
    TIFFField field = fields.getTIFFField(tag);
    return field == null ? otherwise : field.getAsInt(0);
  }

  /** The band that says which cells are transparent, or -1. Extra samples follow the first band. */
  int alphaBand() {
    TIFFField extras = fields.getTIFFField(BaselineTIFFTagSet.TAG_EXTRA_SAMPLES);
    int bands = integer(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1);
    for (int extra = 0; extras != null && extra < extras.getCount(); extra++) {
      if (extras.getAsInt(extra) != BaselineTIFFTagSet.EXTRA_SAMPLES_UNSPECIFIED) {
        return bands - extras.getCount() + extra;
      }
    }
    return -1;
  }

  /** From the centres of cells to the CRS. */
  Optional<AffineTransform> fromCells() throws IOException {
    boolean placed = geo.hasModelTrasformation() || (geo.hasTiePoints() && geo.hasPixelScales());
    return placed
        ? Optional.of((AffineTransform) GeoTiffMetadata2CRSAdapter.getRasterToModel(geo))
        : Optional.empty();
  }

  Optional<Crs> crs(SourceFile file) {
    boolean geographic = key(MODEL_TYPE_KEY).equals("2") || key(PROJECTED_CRS_KEY).isEmpty();
    String code = key(geographic ? GEOGRAPHIC_CRS_KEY : PROJECTED_CRS_KEY);
    if (code.isEmpty() && !key(MODEL_TYPE_KEY).matches("[12]")) {
      return Optional.empty();
    }
    try {
      if (!code.isEmpty()
          && !code.equals(USER_DEFINED)
          && !key(MODEL_TYPE_KEY).equals(geographic ? "1" : "2")) {
        Crs coded = Crs.named(code);
        // A file may put the unit of its coordinates in place of the code's own.
        return Optional.of(
            geographic
                ? coded
                : unitOfKey(LINEAR_UNIT_KEY)
                    .flatMap(Lengths::unitM)
                    .map(coded::inUnit)
                    .orElse(coded));
      }
      Hints eastFirst = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
      return Optional.of(
          Crs.named(
              withOriginInOwnUnit(
                  GeoToolsCrs.wktOf(
                      () ->
                          new GeoTiffMetadata2CRSAdapter(eastFirst).createCoordinateSystem(geo)))));
    } catch (BadInputException e) {
      throw new BadInputException(
          "%s is in a CRS that cannot be read. Convert it with: gdalwarp -t_srs EPSG:4326 -r bilinear \"%s\" converted.tif"
              .formatted(file.name(), file.gdalName()),
          e);
    }
  }

  /**
   * GeoTools takes the false easting and northing of the keys as metres, whatever the file's unit.
   */
  private String withOriginInOwnUnit(String wkt) {
    boolean spelledOut = key(PROJECTION_KEY).isEmpty() || key(PROJECTION_KEY).equals(USER_DEFINED);
    double unitM = spelledOut ? unitOfKey(LINEAR_UNIT_KEY).flatMap(Lengths::unitM).orElse(1.0) : 1;
    return FALSE_ORIGIN
        .matcher(wkt)
        .replaceAll(origin -> origin.group(1) + Double.parseDouble(origin.group(2)) * unitM);
  }

  /** The unit of a band's values: its own, the file's, or that of the vertical CRS. */
  Optional<String> unit(int band) {
    return gdalItem("UNITTYPE", band)
        .or(() -> gdalText("(?i:UNITS?|UNITTYPE)\""))
        .or(() -> unitOfKey(VERTICAL_UNIT_KEY))
        .or(() -> Crs.verticalUnitOf("EPSG:" + key(VERTICAL_CRS_KEY)).map(Lengths::unitName));
  }

  Optional<String> noData() {
    return text(GDAL_NO_DATA_TAG);
  }

  /** Beside a vertical CRS, GeoTIFF gives the scale of values as that of a third axis. */
  double scale(int band) {
    return gdalItem("SCALE", band)
        .map(Double::parseDouble)
        .orElse(scalesZ() ? number(PIXEL_SCALE_TAG, 2) : 1);
  }

  double offset(int band) {
    double ofZ =
        scalesZ()
            ? number(TIE_POINT_TAG, 5) - number(TIE_POINT_TAG, 2) * number(PIXEL_SCALE_TAG, 2)
            : 0;
    return gdalItem("OFFSET", band).map(Double::parseDouble).orElse(ofZ);
  }

  /** An item of GDAL's metadata for a band, counted from 0. */
  Optional<String> gdalItem(String name, int band) {
    return gdalText(name + "\" sample=\"" + band + "\"[^>]*");
  }

  /** The text of the item whose tag ends so, from its name on. */
  private Optional<String> gdalText(String ending) {
    Matcher item =
        Pattern.compile("<Item name=\"" + ending + ">([^<]+)<")
            .matcher(text(GDAL_METADATA_TAG).orElse(""));
    return item.find() ? Optional.of(item.group(1)) : Optional.empty();
  }

  private boolean scalesZ() {
    return !key(VERTICAL_CRS_KEY).isEmpty() && number(PIXEL_SCALE_TAG, 2) != 0;
  }

  private Optional<String> unitOfKey(int key) {
    return Optional.ofNullable(UNIT_OF_CODE.get(key(key)));
  }

  private String key(int key) {
    return geo.hasGeoKey() ? Objects.toString(geo.getGeoKey(key), "") : "";
  }

  private double number(int tag, int index) {
    TIFFField field = fields.getTIFFField(tag);
    return field == null || index >= field.getCount() ? 0 : field.getAsDouble(index);
  }

  private Optional<String> text(int tag) {
    return Optional.ofNullable(fields.getTIFFField(tag))
        .map(field -> field.getValueAsString(0).strip())
        .filter(text -> !text.isEmpty());
  }
}
