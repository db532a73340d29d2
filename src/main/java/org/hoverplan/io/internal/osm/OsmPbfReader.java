package org.hoverplan.io.internal.osm;

import com.google.protobuf.ByteString;
import crosby.binary.BinaryParser;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.hoverplan.BadInputException;
import org.hoverplan.io.MapFile;
import org.hoverplan.io.MapSink;
import org.hoverplan.io.internal.BuiltInReader;
import org.hoverplan.io.internal.source.BinaryRecords;
import org.locationtech.jts.geom.Coordinate;

/** OpenStreetMap's binary format. The blocks are framed here, so that a cut file is noticed. */
public final class OsmPbfReader extends BuiltInReader {
  public OsmPbfReader() {
    super("osm-pbf", "OpenStreetMap PBF.");
  }

  @Override
  public boolean accepts(MapFile file) {
    return IntStream.range(0, 256)
        .anyMatch(length -> file.startsWith("\0\0\0" + (char) length + "\n\tOSMHeader"));
  }

  @Override
  public void read(MapFile file, MapSink sink) throws IOException {
    OsmExtract.read(file, sink, extract -> read(file, extract));
  }

  static void read(MapFile file, OsmSink extract) throws IOException {
    Blocks blocks = new Blocks(extract);
    try (InputStream in = file.open()) {
      for (byte[] size = in.readNBytes(4); size.length > 0; size = in.readNBytes(4)) {
        var header =
            Fileformat.BlobHeader.parseFrom(
                BinaryRecords.record(in, ByteBuffer.wrap(size).getInt()).array());
        ByteString data =
            content(
                Fileformat.Blob.parseFrom(BinaryRecords.record(in, header.getDatasize()).array()),
                file);
        if (header.getType().equals("OSMData")) {
          blocks.parse(Osmformat.PrimitiveBlock.parseFrom(data));
        } else if (header.getType().equals("OSMHeader")
            && Osmformat.HeaderBlock.parseFrom(data)
                .getRequiredFeaturesList()
                .contains("HistoricalInformation")) {
          throw new BadInputException(
              "%s holds history. Take its last moment with: osmium time-filter \"%1$s\" -o converted.osm.pbf"
                  .formatted(file.name()));
        }
      }
    }
  }

  private static ByteString content(Fileformat.Blob blob, MapFile file) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw();
    }
    if (!blob.hasZlibData()) {
      throw new BadInputException(
          "%s is not compressed with zlib. Rewrite it with: osmium cat \"%1$s\" -o converted.osm.pbf"
              .formatted(file.name()));
    }
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      return ByteString.copyFrom(BinaryRecords.record(in, blob.getRawSize()));
    }
  }

  /** Ids and positions are stored as differences from the one before. */
  private static final class Blocks extends BinaryParser {
    private final OsmSink extract;

    Blocks(OsmSink extract) {
      this.extract = extract;
    }

    @Override
    protected void parseDense(Osmformat.DenseNodes nodes) {
      long id = 0;
      long lon = 0;
      long lat = 0;
      int tagsFrom = 0;
      for (int i = 0; i < nodes.getIdCount(); i++) {
        id += nodes.getId(i);
        lon += nodes.getLon(i);
        lat += nodes.getLat(i);
        extract.node(id, parseLon(lon), parseLat(lat));
        if (extract.wantsTaggedPoints()) {
          // One list holds each node's keys and values in turn, and a 0 after them.
          Map<String, String> tags = new LinkedHashMap<>();
          for (;
              tagsFrom + 1 < nodes.getKeysValsCount() && nodes.getKeysVals(tagsFrom) != 0;
              tagsFrom += 2) {
            tags.put(
                getStringById(nodes.getKeysVals(tagsFrom)),
                getStringById(nodes.getKeysVals(tagsFrom + 1)));
          }
          tagsFrom++;
          if (!tags.isEmpty()) {
            extract.taggedPoint("node", id, parseLon(lon), parseLat(lat), tags);
          }
        }
      }
    }

    @Override
    protected void parseNodes(List<Osmformat.Node> nodes) {
      for (Osmformat.Node node : nodes) {
        double lon = parseLon(node.getLon());
        double lat = parseLat(node.getLat());
        extract.node(node.getId(), lon, lat);
        if (extract.wantsTaggedPoints() && node.getKeysCount() > 0) {
          extract.taggedPoint(
              "node",
              node.getId(),
              lon,
              lat,
              tags(node.getKeysCount(), node::getKeys, node::getVals));
        }
      }
    }

    @Override
    protected void parseWays(List<Osmformat.Way> ways) {
      for (Osmformat.Way way : ways) {
        long[] lons = sums(way.getLonCount(), way::getLon);
        long[] lats = sums(way.getLatCount(), way::getLat);
        List<Coordinate> points = new ArrayList<>(lons.length);
        for (int i = 0; i < lons.length; i++) {
          points.add(new Coordinate(parseLon(lons[i]), parseLat(lats[i])));
        }
        extract.way(
            way.getId(),
            sums(way.getRefsCount(), way::getRefs),
            points,
            tags(way.getKeysCount(), way::getKeys, way::getVals));
      }
    }

    @Override
    protected void parseRelations(List<Osmformat.Relation> relations) {
      for (Osmformat.Relation relation : relations) {
        Map<String, String> tags =
            tags(relation.getKeysCount(), relation::getKeys, relation::getVals);
        if (OsmExtract.isWanted(tags)) {
          long[] members = sums(relation.getMemidsCount(), relation::getMemids);
          List<Long> ways =
              IntStream.range(0, members.length)
                  .filter(i -> relation.getTypes(i) == Osmformat.Relation.MemberType.WAY)
                  .filter(i -> OsmExtract.isWanted(tags, getStringById(relation.getRolesSid(i))))
                  .mapToObj(i -> members[i])
                  .distinct()
                  .toList();
          extract.relation(relation.getId(), ways, tags);
        }
      }
    }

    @Override
    protected void parse(Osmformat.HeaderBlock header) {}

    @Override
    public void complete() {}

    private Map<String, String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
      Map<String, String> tags = new LinkedHashMap<>();
      for (int i = 0; i < count; i++) {
        tags.put(getStringById(keys.applyAsInt(i)), getStringById(values.applyAsInt(i)));
      }
      return tags;
    }

    private static long[] sums(int count, IntToLongFunction differences) {
      long[] sums = new long[count];
      for (int i = 0; i < sums.length; i++) {
        sums[i] = differences.applyAsLong(i) + (i == 0 ? 0 : sums[i - 1]);
      }
      return sums;
    }
  }
}
