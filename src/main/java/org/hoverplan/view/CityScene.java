package org.hoverplan.view;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.BaseAppState;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import org.hoverplan.Scenario;
import org.hoverplan.city.City;
import org.hoverplan.city.Point3;
import org.hoverplan.export.internal.mesh.Meshes;
import org.hoverplan.io.Scenarios;
import org.hoverplan.planner.Result;
import org.hoverplan.problem.InstanceKeys;
import org.hoverplan.sight.LineOfSight;
import org.hoverplan.view.internal.camera.Framing;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.SceneContent;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.plan.Selection;
import org.hoverplan.view.internal.render.Stage;
import org.hoverplan.view.internal.scene.WorldAxes;
import org.jspecify.annotations.Nullable;

/**
 * A city and a plan as an app state: attach it to any {@link SimpleApplication} with OpenGL 3.2. It
 * adds the sky, ground, buildings, drones and links to the root node, and the labels and legend to
 * the GUI node. It brings its own light and shadows, follows the application's camera, and takes no
 * input. One unit is a metre, with x east, y up and z south.
 *
 * <p>Call its methods before it is attached, or on the render thread.
 */
public final class CityScene extends BaseAppState {
  private SceneContent content;
  private @Nullable Stage stage;

  /** Shows a bare city. */
  public CityScene(City city) {
    Scenario empty = Scenario.defaults().with(InstanceKeys.USERS.key(), 0);
    content =
        SceneContent.of(
            EditablePlan.of(Scenarios.load(empty, LineOfSight.over(city))), DisplayOptions.DEFAULT);
  }

  /** Shows a plan in its city. */
  public CityScene(Result result) {
    content = SceneContent.of(EditablePlan.of(result), DisplayOptions.DEFAULT);
  }

  /** Where a point of the city's local frame is in the scene, in metres. */
  public static Vector3f toWorld(Point3 point) {
    return Meshes.toWorld(point);
  }

  /** Shows another plan. The meshes of the city are kept if it is the same {@link City} object. */
  public void show(Result result) {
    if (!result.instance().city().equals(content.plan().city())) {
      detachNodes();
      stage = null;
    }
    EditablePlan plan = EditablePlan.of(result);
    content =
        SceneContent.of(plan, content.options().with(content.options().selection().within(plan)));
  }

  /**
   * Colours the ground by a layer. {@link Layer#SKY} shows nothing until a user is {@linkplain
   * #selectUser selected}.
   */
  public void setLayer(Layer layer) {
    content = SceneContent.of(content.plan(), content.options().with(layer));
  }

  /**
   * Picks out a user, by index, with its figures and its link's blocker. Any other index clears.
   */
  public void selectUser(int user) {
    Selection selection = user < 0 ? Selection.NONE : Selection.user(user).within(content.plan());
    content = SceneContent.of(content.plan(), content.options().with(selection));
  }

  /** Places the camera to take in the whole plan, with a frustum deep enough for a city. */
  public void frame(Camera camera) {
    WorldAxes.aim(
        camera, Framing.oblique(content.plan(), WorldAxes.width(camera), WorldAxes.height(camera)));
  }

  @Override
  protected void initialize(Application application) {
    if (!(application instanceof SimpleApplication)) {
      throw new IllegalArgumentException("A CityScene needs the nodes of a SimpleApplication");
    }
  }

  @Override
  public void update(float seconds) {
    SimpleApplication application = (SimpleApplication) getApplication();
    Stage shown = stage == null ? new Stage(content.plan().city(), application) : stage;
    stage = shown;
    application.getRootNode().attachChild(shown.world());
    application.getGuiNode().attachChild(shown.hud());
    shown.show(content);
    Camera camera = application.getCamera();
    shown.follow(camera, Math.max(1, WorldAxes.height(camera) / 1000.0));
  }

  @Override
  public void render(RenderManager renderManager) {
    if (stage != null) {
      stage.prepare(renderManager, getApplication().getCamera());
    }
  }

  @Override
  protected void onEnable() {}

  @Override
  protected void onDisable() {
    detachNodes();
  }

  @Override
  protected void cleanup(Application application) {
    stage = null;
  }

  private void detachNodes() {
    if (stage != null) {
      stage.world().removeFromParent();
      stage.hud().removeFromParent();
    }
  }
}
