package org.hoverplan.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.app.SimpleApplication;
import com.jme3.renderer.RenderManager;
import com.jme3.system.AppSettings;
import java.awt.Color;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hoverplan.city.Point3;
import org.hoverplan.report.internal.Colours;
import org.hoverplan.testing.Requires;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.render.OffscreenImage;
import org.hoverplan.view.internal.scene.WorldAxes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CitySceneTest {
  @TempDir Path folder;

  /** A host with jMonkeyEngine's own defaults, gamma correction among them. */
  @Test
  void aPlainApplicationShowsAndDetachesTheScene() {
    Requires.display();
    Logger engineLog = Logger.getLogger("com.jme3");
    engineLog.setLevel(Level.SEVERE);
    CityScene scene = new CityScene(Town.plan(folder));
    Host host = new Host(scene);
    host.start();

    Pixels pixels = host.finished.orTimeout(90, TimeUnit.SECONDS).join();

    assertThat(Pixels.difference(pixels.at(Town.WEST), Colours.series(0))).isLessThan(10);
    Color sunlit = pixels.at(new Point3(60, -60, 0));
    Color shaded = pixels.at(new Point3(-60, 37, 0));
    assertThat(sunlit.getRed() - shaded.getRed()).isGreaterThan(25);
    assertThat(host.getRootNode().getChildren()).isEmpty();
    assertThat(host.getGuiNode().getChildren()).isEmpty();
  }

  private static final class Host extends SimpleApplication {
    final CompletableFuture<Pixels> finished = new CompletableFuture<>();
    private final CityScene scene;
    private final Lens lens = new Lens(new Viewpoint(new Point3(0, 0, 0), 800, 0, 20), 600, 400);
    private Pixels pixels;

    Host(CityScene scene) {
      super(scene);
      this.scene = scene;
      AppSettings plain = new AppSettings(true);
      plain.setResolution(lens.width(), lens.height());
      plain.setAudioRenderer(null);
      setSettings(plain);
      setShowSettings(false);
    }

    @Override
    public void simpleInitApp() {
      WorldAxes.aim(cam, lens.viewpoint());
    }

    @Override
    public void simpleRender(RenderManager manager) {
      if (pixels == null) {
        pixels = new Pixels(OffscreenImage.read(renderer, null, lens.width(), lens.height()), lens);
        stateManager.detach(scene);
      } else {
        stop();
      }
    }

    @Override
    public void handleError(String message, Throwable cause) {
      finished.completeExceptionally(cause);
      stop();
    }

    /** The test goes on only when this thread has let go of GLFW. */
    @Override
    public void destroy() {
      super.destroy();
      Thread renderThread = Thread.currentThread();
      finished.completeAsync(
          () -> {
            try {
              renderThread.join();
            } catch (InterruptedException e) {
              throw new CompletionException(e);
            }
            return pixels;
          });
    }
  }
}
