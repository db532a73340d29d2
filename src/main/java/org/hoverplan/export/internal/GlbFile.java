package org.hoverplan.export.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.awt.Color;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Gathers a scene, and writes it as binary glTF 2.0. Coordinates are metres, with y up. Each {@code
 * add} method returns the index by which later parts refer to what it added.
 */
final class GlbFile {
  private static final int MAGIC = 0x46546c67;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;
  private static final int FLOAT = 5126;
  private static final int UNSIGNED_INT = 5125;
  private static final int VERTEX_BUFFER = 34962;
  private static final int INDEX_BUFFER = 34963;
  private static final int CLAMP_TO_EDGE = 33071;

  /** What a vertex may carry, under glTF's names. Without normals, faces are shaded flat. */
  enum Attribute {
    POSITION(3),
    NORMAL(3),
    TEXCOORD_0(2),
    /** Red, green and blue, made {@linkplain GlbFile#linear linear}. */
    COLOR_0(3);

    private final int components;

    Attribute(int components) {
      this.components = components;
    }
  }

  private final ObjectMapper mapper = new ObjectMapper();
  private final ObjectNode root = mapper.createObjectNode();
  private final List<byte[]> views = new ArrayList<>();
  private long binaryLength;

  /** {@code credit} may be empty. */
  GlbFile(String credit) {
    ObjectNode asset = root.putObject("asset").put("version", "2.0").put("generator", "Hoverplan");
    if (!credit.isEmpty()) {
      asset.put("copyright", credit);
    }
  }

  /** From a channel of sRGB, 0 to 1, to the linear value that glTF takes. */
  static float linear(double srgb) {
    return (float)
        (srgb <= 0.04045 ? srgb / 12.92 : Math.min(1, Math.pow((srgb + 0.055) / 1.055, 2.4)));
  }

  /** A matt material. One that is not opaque is seen from both sides. */
  int addMaterial(String name, Color colour) {
    ObjectNode material = append("materials").put("name", name);
    float[] rgba = colour.getRGBComponents(null);
    matt(material)
        .putArray("baseColorFactor")
        .add(linear(rgba[0]))
        .add(linear(rgba[1]))
        .add(linear(rgba[2]))
        .add(rgba[3]);
    if (rgba[3] < 1) {
      material.put("alphaMode", "BLEND").put("doubleSided", true);
    }
    return last("materials");
  }

  /** A matt material that wears a picture, whose top left corner is at texture coordinates 0, 0. */
  int addMaterial(String name, byte[] png) {
    int view = addView(png);
    append("images").put("mimeType", "image/png").put("bufferView", view);
    append("samplers").put("wrapS", CLAMP_TO_EDGE).put("wrapT", CLAMP_TO_EDGE);
    append("textures").put("source", last("images")).put("sampler", last("samplers"));
    matt(append("materials").put("name", name))
        .putObject("baseColorTexture")
        .put("index", last("textures"));
    return last("materials");
  }

  /** Takes at least one triangle, anticlockwise from its front. */
  int addMesh(String name, Map<Attribute, float[]> vertices, int[] triangles, int material) {
    ObjectNode primitive = append("meshes").put("name", name).putArray("primitives").addObject();
    ObjectNode attributes = primitive.putObject("attributes");
    new TreeMap<>(vertices)
        .forEach(
            (attribute, values) ->
                attributes.put(attribute.name(), addAccessor(attribute, values)));

    accessor(bytesOf(triangles), INDEX_BUFFER, UNSIGNED_INT, "SCALAR", triangles.length);
    primitive.put("indices", last("accessors")).put("material", material);
    return last("meshes");
  }

  /** A mesh where its own coordinates put it. */
  int addNode(String name, int mesh) {
    append("nodes").put("name", name).put("mesh", mesh);
    return last("nodes");
  }

  /**
   * A mesh that is enlarged and moved to x, y, z. Blender shows the extras as custom properties.
   */
  int addNode(String name, int mesh, float[] position, float scale, Map<String, ?> extras) {
    ObjectNode node = append("nodes").put("name", name).put("mesh", mesh);
    node.putArray("translation").add(position[0]).add(position[1]).add(position[2]);
    node.putArray("scale").add(scale).add(scale).add(scale);
    node.set("extras", mapper.valueToTree(new TreeMap<>(extras)));
    return last("nodes");
  }

  /** A node that holds others, or none. */
  int addGroup(String name, List<Integer> children) {
    ObjectNode group = append("nodes").put("name", name);
    if (!children.isEmpty()) {
      children.forEach(group.putArray("children")::add);
    }
    return last("nodes");
  }

  /** Ends the file with one scene of these nodes. It must hold a mesh. */
  void write(Path file, List<Integer> nodes, Map<String, ?> extras) throws IOException {
    ObjectNode scene = append("scenes");
    nodes.forEach(scene.putArray("nodes")::add);
    scene.set("extras", mapper.valueToTree(new TreeMap<>(extras)));
    root.put("scene", 0);
    append("buffers").put("byteLength", binaryLength);
    byte[] json = mapper.writeValueAsBytes(root);
    int jsonLength = json.length + padding(json.length);
    long length = 28L + jsonLength + binaryLength;
    if (length >= 1L << 32) {
      throw new IOException("a .glb holds at most 4 GB, so take a smaller map");
    }
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      writeInts(out, MAGIC, 2, (int) length, jsonLength, JSON_CHUNK);
      out.write(json);
      out.write(" ".repeat(padding(json.length)).getBytes(StandardCharsets.US_ASCII));
      writeInts(out, (int) binaryLength, BINARY_CHUNK);
      for (byte[] view : views) {
        out.write(view);
        out.write(new byte[padding(view.length)]);
      }
    }
  }

  private int addAccessor(Attribute attribute, float[] values) {
    byte[] bytes = new byte[Float.BYTES * values.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
    int components = attribute.components;
    ObjectNode accessor =
        accessor(bytes, VERTEX_BUFFER, FLOAT, "VEC" + components, values.length / components);
    if (attribute == Attribute.POSITION) {
      ArrayNode least = accessor.putArray("min");
      ArrayNode most = accessor.putArray("max");
      for (int axis = 0; axis < components; axis++) {
        DoubleSummaryStatistics range =
            IntStream.iterate(axis, i -> i < values.length, i -> i + components)
                .mapToDouble(i -> values[i])
                .summaryStatistics();
        least.add(range.getMin());
        most.add(range.getMax());
      }
    }
    return last("accessors");
  }

  @CanIgnoreReturnValue
  private ObjectNode accessor(byte[] bytes, int target, int componentType, String type, int count) {
    int view = addView(bytes);
    ((ObjectNode) root.withArrayProperty("bufferViews").get(view)).put("target", target);
    return append("accessors")
        .put("bufferView", view)
        .put("componentType", componentType)
        .put("count", count)
        .put("type", type);
  }

  private int addView(byte[] bytes) {
    append("bufferViews")
        .put("buffer", 0)
        .put("byteOffset", binaryLength)
        .put("byteLength", bytes.length);
    views.add(bytes);
    binaryLength += bytes.length + padding(bytes.length);
    return last("bufferViews");
  }

  private static ObjectNode matt(ObjectNode material) {
    return material
        .putObject("pbrMetallicRoughness")
        .put("metallicFactor", 0)
        .put("roughnessFactor", 0.9);
  }

  private ObjectNode append(String list) {
    return root.withArrayProperty(list).addObject();
  }

  private int last(String list) {
    return root.withArrayProperty(list).size() - 1;
  }

  /** Chunks and views start on multiples of four bytes. */
  private static int padding(int length) {
    return Math.floorMod(-length, 4);
  }

  private static void writeInts(OutputStream out, int... values) throws IOException {
    out.write(bytesOf(values));
  }

  private static byte[] bytesOf(int[] values) {
    byte[] bytes = new byte[Integer.BYTES * values.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(values);
    return bytes;
  }
}
