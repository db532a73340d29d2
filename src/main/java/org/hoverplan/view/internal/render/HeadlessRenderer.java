package org.hoverplan.view.internal.render;

import java.io.ByteArrayOutputStream;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.content.SceneContent;

/** Takes a picture with no window on the screen. */
public final class HeadlessRenderer {
  private HeadlessRenderer() {}

  /** The pixels in a point that suit a picture: it looks the same at every resolution. */
  public static double scaleFor(int width, int height) {
    return Math.max(0.6, Math.min(width / 1280.0, height / 800.0));
  }

  /** Draws on the caller's thread. With no usable display, the fault is bad input. */
  public static byte[] png(SceneContent content, Lens lens, double scale) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    new GlApplication(64, 64, false) {
      @Override
      protected void begin() {
        Stage stage = new Stage(content.plan().city(), this);
        stage.show(content);
        png.writeBytes(OffscreenImage.png(stage, renderManager, lens, scale));
        stop();
      }

      @Override
      protected boolean frame() {
        return true;
      }
    }.runHere();
    return png.toByteArray();
  }
}
