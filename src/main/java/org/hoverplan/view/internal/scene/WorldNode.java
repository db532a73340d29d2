package org.hoverplan.view.internal.scene;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Terrain;
import org.hoverplan.view.internal.model.Content;
import org.hoverplan.view.internal.model.Inks;
import org.hoverplan.view.internal.model.Look;
import org.hoverplan.view.internal.model.Marks;
import org.hoverplan.view.internal.model.Raster;
import org.hoverplan.view.internal.model.Setup;
import org.jspecify.annotations.Nullable;

/** All that stands in the 3D world: one city, and whatever is planned in it. */
public final class WorldNode {
  private final Node node = new Node("Hoverplan");
  private final CityNode city;
  private final MarkNode marks;
  private final DroneNode drones;
  private final Overlay fences;
  private final Overlay sheet;
  private final LayerTexture sheetTexture = new LayerTexture();

  public WorldNode(City map, Materials materials) {
    city = new CityNode(map, materials);
    marks = new MarkNode(materials);
    drones = new DroneNode(materials);
    fences = new Overlay(Overlay.Order.FENCES, materials.blended("Fence"));
    fences.getMaterial().setVector4("Tint", World.of(Inks.NO_FLY));
    sheet = new Overlay(Overlay.Order.SHEET, materials.blended("Sheet"));
    List.of(city.node(), marks.node(), drones.node(), fences, sheet).forEach(node::attachChild);
  }

  public Node node() {
    return node;
  }

  public void show(Content content, Marks shownMarks) {
    Setup setup = content.setup();
    marks.show(shownMarks.strokes(), shownMarks.symbols());
    drones.show(setup.positions());
    fences.show(FenceMesh.of(setup.city(), setup.instance().airspace()));
    city.tintGuessed(content.look().shows(Look.Part.GUESSED));
    city.highlight(
        shownMarks.highlighted(),
        content.look().selection().isUser() ? Inks.BLOCKER : Inks.SELECTED);
  }

  public void showLayer(Terrain terrain, @Nullable Raster raster) {
    if (raster != null && raster.heightM().isPresent()) {
      city.drape(null);
      sheetTexture.apply(raster, sheet.getMaterial());
      sheet.show(GroundMesh.sheet(terrain, raster.grid().bounds(), raster.heightM().getAsDouble()));
    } else {
      city.drape(raster);
      sheet.show(new Mesh());
    }
  }

  /** Sizes what keeps its size on the screen, at so many pixels to a point. */
  public void follow(Camera camera, double scale) {
    city.follow(camera);
    marks.setScale((float) scale);
    drones.follow(camera, scale);
  }

  /** Draws the shadow map, if the camera needs a new one. */
  public void prepare(RenderManager renderManager, Camera camera) {
    city.prepare(renderManager, camera);
  }
}
