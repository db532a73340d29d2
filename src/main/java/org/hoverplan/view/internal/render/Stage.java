package org.hoverplan.view.internal.render;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Node;
import java.util.Optional;
import org.hoverplan.city.City;
import org.hoverplan.report.internal.CoverageLayer.Raster;
import org.hoverplan.view.internal.content.Marks;
import org.hoverplan.view.internal.content.SceneContent;
import org.hoverplan.view.internal.hud.Hud;
import org.hoverplan.view.internal.layer.Layers;
import org.hoverplan.view.internal.scene.Materials;
import org.hoverplan.view.internal.scene.WorldNode;
import org.jspecify.annotations.Nullable;

/** The 3D world and what is laid over it, kept in step with some content and a camera. */
public final class Stage {
  private final WorldNode world;
  private final Hud hud;
  private final Layers layers = new Layers();
  private @Nullable SceneContent shown;
  private @Nullable Raster shownRaster;

  public Stage(City city, Application application) {
    AssetManager assets = application.getAssetManager();
    world =
        new WorldNode(
            city,
            new Materials(assets, application.getContext().getSettings().isGammaCorrection()));
    hud = new Hud(assets);
  }

  /** For a 3D viewport. */
  public Node world() {
    return world.node();
  }

  /** For a viewport that covers the whole window. */
  public Node hud() {
    return hud.node();
  }

  /** Shows content of this stage's city. */
  @SuppressWarnings("ReferenceEquality") // The same object means that there is nothing to do.
  public void show(SceneContent content) {
    if (content == shown) {
      return;
    }
    shown = content;
    Marks marks = new Marks(content);
    world.show(content, marks);
    Optional<Raster> raster = layers.of(content.plan(), content.options());
    if (raster.orElse(null) != shownRaster) {
      shownRaster = raster.orElse(null);
      world.showLayer(content.plan().city().terrain(), shownRaster);
    }
    hud.show(content, marks, raster.map(Raster::key));
  }

  /** Fits to the camera whatever keeps its size on the screen, at so many pixels to a point. */
  public void follow(Camera camera, double scale) {
    world.follow(camera, scale);
    hud.follow(camera, scale);
  }

  /** Comes before the drawing of each frame. */
  public void prepare(RenderManager renderManager, Camera camera) {
    world.prepare(renderManager, camera);
  }
}
