package org.hoverplan.view.internal;

import java.io.ByteArrayOutputStream;
import org.hoverplan.view.internal.model.Content;
import org.hoverplan.view.internal.model.Lens;

/** Takes a picture with no window on the screen. */
public final class Pictures {
  private Pictures() {}

  /** The pixels in a point that suit a picture: it looks the same at every resolution. */
  public static double scaleFor(int width, int height) {
    return Math.max(0.6, Math.min(width / 1280.0, height / 800.0));
  }

  /** Draws on the caller's thread. With no usable display, the fault is bad input. */
  public static byte[] png(Content content, Lens lens, double scale) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    new GlApplication(64, 64, false) {
      @Override
      protected void begin() {
        Stage stage = new Stage(content.setup().city(), this);
        stage.show(content);
        png.writeBytes(Photograph.png(stage, renderManager, lens, scale));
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
