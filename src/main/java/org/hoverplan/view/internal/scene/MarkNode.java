package org.hoverplan.view.internal.scene;

import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import java.util.List;
import java.util.stream.Stream;
import org.hoverplan.city.Point3;
import org.hoverplan.export.internal.mesh.MeshBuilder;
import org.hoverplan.view.internal.content.Stroke;
import org.hoverplan.view.internal.content.Symbol;

/** Strokes and symbols, each drawn twice: in full where it is seen, and paler behind buildings. */
final class MarkNode {
  private final Node node = new Node("Marks");
  private final List<Overlay> strokes;
  private final List<Overlay> symbols;

  MarkNode(Materials materials) {
    strokes = passes(materials, "Stroke", Overlay.Order.STROKES, 0.4f);
    symbols = passes(materials, "Symbol", Overlay.Order.SYMBOLS, 0.68f);
  }

  Node node() {
    return node;
  }

  void show(List<Stroke> newStrokes, List<Symbol> newSymbols) {
    Mesh strokeMesh = strokeMesh(newStrokes);
    strokes.forEach(pass -> pass.show(strokeMesh));
    Mesh symbolMesh = symbolMesh(newSymbols);
    symbols.forEach(pass -> pass.show(symbolMesh));
  }

  /** Sets the pixels in a point. */
  void setScale(float scale) {
    Stream.concat(strokes.stream(), symbols.stream())
        .forEach(pass -> pass.getMaterial().setFloat("Scale", scale));
  }

  private List<Overlay> passes(
      Materials materials, String shader, Overlay.Order order, float hiddenOpacity) {
    Material hidden = materials.blended(shader);
    hidden.setFloat("Opacity", hiddenOpacity);
    hidden.getAdditionalRenderState().setDepthFunc(RenderState.TestFunction.Greater);
    List<Overlay> passes =
        List.of(new Overlay(order, hidden), new Overlay(order, materials.blended(shader)));
    passes.forEach(node::attachChild);
    return passes;
  }

  private static Mesh strokeMesh(List<Stroke> strokes) {
    MeshBuilder mesh = new MeshBuilder();
    for (Stroke stroke : strokes) {
      int first = mesh.vertexCount();
      for (int corner = 0; corner < 4; corner++) {
        int end = corner / 2;
        Point3 other = end == 0 ? stroke.to() : stroke.from();
        mesh.vertex(end == 0 ? stroke.from() : stroke.to());
        mesh.normal(other.x(), other.y(), other.z());
        mesh.extras(corner % 2 == 0 ? -1 : 1, end, stroke.width(), stroke.dash());
        mesh.colour(stroke.colour());
      }
      mesh.quad(first, first + 2, first + 3, first + 1);
    }
    return mesh.build();
  }

  private static Mesh symbolMesh(List<Symbol> symbols) {
    MeshBuilder mesh = new MeshBuilder();
    for (Symbol symbol : symbols) {
      int first = mesh.vertexCount();
      for (int corner = 0; corner < 4; corner++) {
        mesh.vertex(symbol.position());
        mesh.extras(
            corner < 2 ? -1 : 1, corner % 2 == 0 ? -1 : 1, symbol.radius(), symbol.shape().code());
        mesh.colour(symbol.colour());
      }
      mesh.quad(first, first + 2, first + 3, first + 1);
    }
    return mesh.build();
  }
}
