package org.hoverplan.io.internal.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoverplan.BadInputException;
import org.hoverplan.city.City;
import org.hoverplan.internal.Decimals;
import org.hoverplan.io.internal.feature.Role;
import org.hoverplan.io.internal.osm.OsmPoints;
import org.hoverplan.io.internal.table.Header;
import org.hoverplan.io.internal.table.LocatedRow;
import org.hoverplan.io.internal.table.PointFile;
import org.hoverplan.io.internal.table.PointRules;
import org.hoverplan.io.internal.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file of towers or ground stations, in whatever format. OpenCelliD's and OSM's may
 * cover a country, so their rows are sifted as they stream by, and given ids that do not depend on
 * which are kept.
 */
final class StationRows implements PointRules {
  enum Source {
    OWN_LIST,
    OPENCELLID,
    OSM
  }

  /** More than this is no town's network, and no run would end. */
  static final int MOST_TOWERS = 10_000;

  private static final int MOST_HELD = 200_000;

  /** Names of a tower's id that a file of users would not have. The finest comes first. */
  private static final String[] ID_COLUMNS = {
    "id", "cell_id", "sector_id", "tower_id", "mast_id", "tower", "mast"
  };

  private static final String[] AZIMUTH_COLUMNS = {
    "azimuth_deg", "azimuth", "azimut", "az", "bearing"
  };

  private final Path file;
  private final boolean areTowers;
  private final @Nullable Vicinity vicinity;
  private final Set<String> ids = new HashSet<>();
  private final Set<String> unconfirmedMasts = new HashSet<>();
  private final Map<List<String>, Header> headers = new HashMap<>();
  private Source source = Source.OWN_LIST;
  private boolean isExport;
  private long distant;
  private long repeated;
  private long powerTags;
  private double @Nullable [] firstDistant;

  /** With no {@code vicinity}, no row is too far away. */
  StationRows(Path file, boolean areTowers, @Nullable Vicinity vicinity) {
    this.file = file;
    this.areTowers = areTowers;
    this.vicinity = vicinity;
  }

  /** Reads at least one point. Call it once. */
  PointFile read(@Nullable String crs, @Nullable City city) {
    PointFile points =
        OsmPoints.read(file, OsmMasts::mayBeMobile)
            .map(this::ofExtract)
            .orElseGet(() -> PointFile.read(file, crs, city, this));
    return hasOnlyUnconfirmedMasts()
        ? points
        : points.keeping(point -> !unconfirmedMasts.contains(point.id()));
  }

  private PointFile ofExtract(List<OsmPoints.Element> masts) {
    source = Source.OSM;
    List<LocatedRow> rows = new ArrayList<>();
    for (OsmPoints.Element mast : masts) {
      Map<String, String> tags = new LinkedHashMap<>(mast.tags());
      tags.put("id", mast.id());
      String[] typeAndNumber = mast.id().split("/", -1);
      Row row = row(tags, file + ", " + typeAndNumber[0], Long.parseLong(typeAndNumber[1]));
      adapt(new LocatedRow(row, mast.lon(), mast.lat(), '.')).ifPresent(rows::add);
    }
    if (rows.isEmpty()) {
      ifNoneKept();
    }
    return PointFile.of(file, rows);
  }

  /** Every row of a table or GeoJSON of ground stations is one, as in the first release. */
  @Override
  public Layout layoutOf(String head) {
    Optional<String> missingHeader = OpenCellId.missingHeader(head);
    isExport = OsmMasts.isExport(head);
    if (missingHeader.isPresent() || (areTowers && OpenCellId.hasHeader(head))) {
      source = Source.OPENCELLID;
    } else if (areTowers && isExport) {
      source = Source.OSM;
    }
    return new Layout(missingHeader.orElse(null), source != Source.OWN_LIST, isExport);
  }

  @Override
  public Role role() {
    Role role =
        Role.oneLayer(
            areTowers ? "towers" : "ground stations",
            Role.Shape.POINTS,
            "tower|mast|cell|station|site|antenna|^points|pois_free");
    return areTowers ? role.withOsmWays() : role;
  }

  @Override
  public boolean wants(Row properties) {
    return source != Source.OSM || OsmMasts.mayBeMobile(OsmMasts.tagsOf(properties));
  }

  @Override
  public Optional<LocatedRow> adapt(LocatedRow at) {
    Row row = at.row();
    if (source == Source.OWN_LIST) {
      boolean isTag =
          OsmMasts.isPowerTag(row.text("power"))
              || (isExport && row.text("power").matches("[a-z_]+"));
      powerTags += isTag ? 1 : 0;
      return Optional.of(isTag ? with(at, "power", "") : at);
    }
    if (!wants(row)) {
      return Optional.empty();
    }
    if (vicinity != null && !vicinity.contains(at.lon(), at.lat())) {
      if (distant++ == 0) {
        firstDistant = new double[] {at.lon(), at.lat()};
      }
      return Optional.empty();
    }
    LocatedRow kept =
        source == Source.OSM
            ? mast(at)
            : row.text("id").isEmpty() ? with(at, "id", OpenCellId.idOf(row)) : at;
    if (!ids.add(kept.row().text("id"))) {
      repeated++;
      return Optional.empty();
    }
    if (ids.size() > MOST_HELD) {
      throw new BadInputException(
          "%s has over %d cells here. Give a map or an area as W,S,E,N, or a smaller tower_margin_m."
              .formatted(file, MOST_HELD));
    }
    return Optional.of(kept);
  }

  private LocatedRow mast(LocatedRow at) {
    Map<String, String> tags = OsmMasts.tagsOf(at.row());
    Row row =
        row(OsmMasts.cellsOf(tags, at.lon(), at.lat()), at.row().source(), at.row().position());
    if (!OsmMasts.isMobile(tags)) {
      unconfirmedMasts.add(row.text("id"));
    }
    return new LocatedRow(row, at.lon(), at.lat(), at.decimalMark());
  }

  private LocatedRow with(LocatedRow at, String column, String text) {
    Row row = at.row();
    Map<String, String> cells = new LinkedHashMap<>();
    int replaced = row.header().find(column);
    for (int i = 0; i < row.header().names().size(); i++) {
      cells.put(row.header().names().get(i), row.text(i));
    }
    cells.put(replaced < 0 ? column : row.header().names().get(replaced), text);
    return new LocatedRow(
        row(cells, row.source(), row.position()), at.lon(), at.lat(), at.decimalMark());
  }

  private Row row(Map<String, String> cells, String place, long position) {
    return new Row(
        headers.computeIfAbsent(List.copyOf(cells.keySet()), Header::new),
        List.copyOf(cells.values()),
        place,
        position);
  }

  /** Sectors that share their site's id are told apart by azimuth, as in A/120. */
  @Override
  public List<String> ids(List<Row> rows, List<String> usual) {
    if (!areTowers) {
      return usual;
    }
    List<String> own = rows.stream().map(row -> row.text(ID_COLUMNS)).toList();
    boolean namesEach = !own.contains("") && Set.copyOf(own).size() == own.size();
    boolean hasUsual = !usual.stream().allMatch(String::isEmpty);
    List<String> sites = rows.get(0).header().has("id") || (hasUsual && !namesEach) ? usual : own;
    Map<String, Long> uses =
        sites.stream().collect(Collectors.groupingBy(id -> id, Collectors.counting()));
    return IntStream.range(0, rows.size())
        .mapToObj(
            i -> {
              String id = sites.get(i);
              String azimuth =
                  rows.get(i).text(AZIMUTH_COLUMNS).replaceFirst("[.,]0+$", "").replace(',', '.');
              return id.isEmpty() || azimuth.isEmpty() || uses.getOrDefault(id, 0L) == 1
                  ? id
                  : id + "/" + azimuth;
            })
        .toList();
  }

  @Override
  public void ifNoneKept() {
    if (vicinity != null && firstDistant != null) {
      throw noneNear(file, distant, vicinity, firstDistant[0], firstDistant[1]);
    }
    if (source == Source.OSM) {
      throw new BadInputException(
          file
              + " has no mast for mobile phones: nothing is tagged communication:mobile_phone=yes or tower:type=communication. An extract of buildings alone has none. Give a full extract, or a table with lon and lat.");
    }
  }

  /** The error for a file whose towers are all elsewhere, the first of them at this place. */
  static BadInputException noneNear(
      Path file, long count, Vicinity vicinity, double lon, double lat) {
    return new BadInputException(
        "%s: none of its %d towers is within %s m of the area, which is at %s, %s. The first is at %s, %s. Check that the file belongs to this place, or raise tower_margin_m."
            .formatted(
                file,
                count,
                Decimals.exact(vicinity.marginM()),
                Decimals.places(vicinity.frame().originLon(), 3),
                Decimals.places(vicinity.frame().originLat(), 3),
                Decimals.places(lon, 3),
                Decimals.places(lat, 3)));
  }

  private boolean hasOnlyUnconfirmedMasts() {
    return unconfirmedMasts.size() == ids.size();
  }

  Source source() {
    return source;
  }

  /** How many rows were left out as too far away. */
  long distant() {
    return distant;
  }

  /** What was left out or taken on trust, apart from distant rows. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (powerTags > 0) {
      doubts.add(
          "in %d rows, power holds OpenStreetMap's tag for the electricity grid, and is not read. A power=tower is a pylon: remove those that carry no antenna."
              .formatted(powerTags));
    }
    if (repeated > 0) {
      doubts.add("passed over %d rows that repeat an earlier one's id.".formatted(repeated));
    }
    if (!unconfirmedMasts.isEmpty()) {
      doubts.add(
          (hasOnlyUnconfirmedMasts()
                  ? "no mast here is tagged communication:mobile_phone=yes, so the %d that may serve phones are taken to."
                  : "passed over %d masts that are not tagged communication:mobile_phone=yes.")
              .formatted(unconfirmedMasts.size()));
    }
    return doubts;
  }
}
