package org.hoverplan.sight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hoverplan.city.Rect;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds prisms by their bounds, in a Hilbert-packed R-tree. */
final class PrismTree {
  private final List<Prism> prisms;
  private final HPRtree tree = new HPRtree();

  /** The list's items may be replaced afterwards by others with the same bounds. */
  PrismTree(List<Prism> prisms) {
    this.prisms = prisms;
    IntStream.range(0, prisms.size()).forEach(i -> tree.insert(envelope(prisms.get(i).bounds), i));
    tree.build();
  }

  List<Prism> near(Rect rect) {
    List<Prism> found = new ArrayList<>();
    tree.query(envelope(rect), index -> found.add(prisms.get((Integer) index)));
    return found;
  }

  private static Envelope envelope(Rect rect) {
    return new Envelope(rect.minX(), rect.maxX(), rect.minY(), rect.maxY());
  }
}
