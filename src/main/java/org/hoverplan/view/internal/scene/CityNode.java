package org.hoverplan.view.internal.scene;

import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import java.awt.Color;
import org.hoverplan.city.City;
import org.hoverplan.export.internal.mesh.Meshes;
import org.hoverplan.report.internal.CoverageLayer.Raster;
import org.hoverplan.report.internal.Style;
import org.jspecify.annotations.Nullable;

/** The sky, the ground with its layer, and the buildings in tiles. */
final class CityNode {
  /** Outline.vert has faded edges out by the time that a pixel spans this much. */
  private static final double EDGELESS_PIXEL_M = 4;

  private final Node node = new Node("City");
  private final Node edges = new Node("Edges");
  private final City city;
  private final Sunlight sunlight;
  private final Material ground;
  private final @Nullable GroundTextures groundTextures;
  private final Material walls;
  private final Geometry highlight;
  private final LayerTexture layer = new LayerTexture();

  CityNode(City city, Materials materials) {
    this.city = city;
    sunlight = new Sunlight(city, materials);
    walls = sunlight.shineOn(materials.opaque("Building"));
    Material outline = materials.blended("Outline");
    for (Meshes.Buildings tile : Meshes.buildingTiles(city)) {
      node.attachChild(new Geometry("Buildings", tile.faces(), walls));
      edges.attachChild(new Geometry("Edges", tile.edges(), outline));
      sunlight.castBy(tile.faces());
    }
    edges.setQueueBucket(RenderQueue.Bucket.Transparent);
    node.attachChild(edges);

    ground = sunlight.shineOn(materials.opaque("Ground"));
    AmbientOcclusion occlusion = AmbientOcclusion.of(city);
    ground.setTexture("Occlusion", occlusion.texture());
    ground.setVector4("OcclusionBounds", WorldAxes.of(occlusion.bounds()));
    ground.setBoolean("Terrain", !city.terrain().isFlat());
    ground.setBoolean("Mapped", !city.ground().isEmpty());
    groundTextures = city.ground().isEmpty() ? null : new GroundTextures(city, ground);
    Mesh groundMesh = Meshes.ground(city.terrain(), city.area());
    node.attachChild(new Geometry("Ground", groundMesh, ground));
    if (!city.terrain().isFlat()) {
      sunlight.castBy(groundMesh);
    }

    highlight =
        new Geometry("Highlight", new Mesh(), sunlight.shineOn(materials.opaque("Building")));
    highlight.getMaterial().getAdditionalRenderState().setPolyOffset(-1, -2);
    node.attachChild(sky(materials));
  }

  Node node() {
    return node;
  }

  /** Lays a raster on the ground, or with null takes it off. */
  void drape(@Nullable Raster raster) {
    if (raster == null) {
      ground.clearParam("Layer");
    } else {
      layer.apply(raster, ground);
    }
  }

  void tintGuessed(boolean on) {
    walls.setVector4("GuessTint", on ? WorldAxes.of(Style.GUESSED.colour()) : new Vector4f());
  }

  /** Paints these buildings, and no others. */
  void highlight(int[] buildings, Color colour) {
    highlight.removeFromParent();
    if (buildings.length > 0) {
      highlight.setMesh(Meshes.buildings(city, buildings).faces());
      highlight.getMaterial().setVector4("Tint", WorldAxes.of(colour));
      node.attachChild(highlight);
    }
  }

  /** Leaves out the edges of tiles that are too far away to show them. */
  void follow(Camera camera) {
    for (Spatial tile : edges.getChildren()) {
      double awayM = ((Geometry) tile).getModelBound().distanceToEdge(camera.getLocation());
      tile.setCullHint(
          WorldAxes.pixelM(camera, awayM) > EDGELESS_PIXEL_M
              ? Spatial.CullHint.Always
              : Spatial.CullHint.Inherit);
    }
  }

  void prepare(RenderManager renderManager, Camera camera) {
    sunlight.prepare(renderManager, camera);
    if (groundTextures != null) {
      groundTextures.follow(camera);
    }
  }

  private static Geometry sky(Materials materials) {
    Mesh screen = new Mesh();
    screen.setBuffer(VertexBuffer.Type.Position, 3, new float[] {-1, -1, 0, 3, -1, 0, -1, 3, 0});
    screen.updateBound();
    Geometry sky = new Geometry("Sky", screen, materials.opaque("Sky"));
    sky.setQueueBucket(RenderQueue.Bucket.Sky);
    sky.setCullHint(Spatial.CullHint.Never);
    return sky;
  }
}
