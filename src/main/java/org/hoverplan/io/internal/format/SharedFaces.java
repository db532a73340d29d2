package org.hoverplan.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Polygon;

/** The faces of one CityGML object, among which a level of detail may name another's by XLink. */
final class SharedFaces {
  private record Face(double level, Polygon polygon) {}

  private record Link(double level, String id) {}

  private final List<Face> faces = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, List<Face>> byId = new HashMap<>();

  int count() {
    return faces.size();
  }

  void add(double level, Polygon polygon) {
    faces.add(new Face(level, polygon));
  }

  /** Gives an id, which may be empty, to the faces from an index on. */
  void name(String id, int first) {
    if (!id.isEmpty()) {
      byId.put(id, List.copyOf(faces.subList(first, faces.size())));
    }
  }

  /** Notes a link, which may be empty, or lead to faces that come later. */
  void link(double level, String href) {
    if (!href.isEmpty()) {
      links.add(new Link(level, href.substring(href.indexOf('#') + 1)));
    }
  }

  /** Hands over every face once for each level that has it. */
  void addTo(CityObject object) {
    faces.forEach(face -> object.addFace(face.level(), face.polygon()));
    for (Link link : new LinkedHashSet<>(links)) {
      for (Face face : byId.getOrDefault(link.id(), List.of())) {
        if (face.level() != link.level()) {
          object.addFace(link.level(), face.polygon());
        }
      }
    }
  }
}
