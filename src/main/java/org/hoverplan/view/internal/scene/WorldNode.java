package org.hoverplan.view.internal.scene;

import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import java.awt.Color;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Terrain;
import org.hoverplan.export.internal.mesh.Meshes;
import org.hoverplan.report.internal.CoverageLayer.Raster;
import org.hoverplan.report.internal.Style;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.Marks;
import org.hoverplan.view.internal.content.SceneContent;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.jspecify.annotations.Nullable;

/** All that stands in the 3D world: one city, and whatever is planned in it. */
public final class WorldNode {
  private static final Color SELECTED = new Color(0xffd95e);

  private final Node node = new Node("Hoverplan");
  private final CityNode city;
  private final MarkNode marks;
  private final DroneNode drones;
  private final Overlay noFlyZones;
  private final Overlay sheet;
  private final LayerTexture sheetTexture = new LayerTexture();

  public WorldNode(City map, Materials materials) {
    city = new CityNode(map, materials);
    marks = new MarkNode(materials);
    drones = new DroneNode(materials);
    noFlyZones = new Overlay(Overlay.Order.NO_FLY_ZONES, materials.blended("Fence"));
    noFlyZones.getMaterial().setVector4("Tint", WorldAxes.of(Style.NO_FLY.colour()));
    sheet = new Overlay(Overlay.Order.SHEET, materials.blended("Sheet"));
    List.of(city.node(), marks.node(), drones.node(), noFlyZones, sheet).forEach(node::attachChild);
  }

  public Node node() {
    return node;
  }

  public void show(SceneContent content, Marks shownMarks) {
    EditablePlan plan = content.plan();
    marks.show(shownMarks.strokes(), shownMarks.symbols());
    drones.show(plan.positions());
    noFlyZones.show(Meshes.noFlyZones(plan.instance()));
    city.tintGuessed(content.options().shows(DisplayOptions.Part.GUESSED));
    city.highlight(
        shownMarks.highlighted(),
        content.options().selection().isUser() ? Style.BLOCKER.colour() : SELECTED);
  }

  public void showLayer(Terrain terrain, @Nullable Raster raster) {
    if (raster != null && raster.heightM().isPresent()) {
      city.drape(null);
      sheetTexture.apply(raster, sheet.getMaterial());
      sheet.show(Meshes.sheet(terrain, raster.grid().bounds(), raster.heightM().getAsDouble()));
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
