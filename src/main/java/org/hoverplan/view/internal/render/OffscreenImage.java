package org.hoverplan.view.internal.render;

import com.jme3.renderer.Camera;
import com.jme3.renderer.Limits;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import org.hoverplan.BadInputException;
import org.hoverplan.internal.Png;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.scene.WorldAxes;
import org.jspecify.annotations.Nullable;

/** Draws a stage off the screen, at any size. */
public final class OffscreenImage {
  private static final int SAMPLES = 8;

  private OffscreenImage() {}

  /** The stage's nodes must have no parents. It has to follow its own camera again afterwards. */
  public static byte[] png(Stage stage, RenderManager renderManager, Lens lens, double scale) {
    Renderer renderer = renderManager.getRenderer();
    int most = renderer.getLimits().getOrDefault(Limits.RenderBufferSize, 4096);
    if (Math.max(lens.width(), lens.height()) > most) {
      throw new BadInputException(
          "This graphics driver draws at most " + most + " pixels a side. Take a smaller size.");
    }
    Camera camera = new Camera(lens.width(), lens.height());
    WorldAxes.aim(camera, lens.viewpoint());
    stage.follow(camera, scale);
    stage.prepare(renderManager, camera);

    FrameBuffer drawn = buffer(lens, samplesFor(lens, renderer));
    drawn.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    for (Node scene : List.of(stage.world(), stage.hud())) {
      scene.updateGeometricState();
      ViewPort viewPort = new ViewPort("Photograph", camera);
      viewPort.setOutputFrameBuffer(drawn);
      viewPort.setClearDepth(true);
      viewPort.attachScene(scene);
      renderManager.renderViewPort(viewPort, 0);
    }
    FrameBuffer resolved = buffer(lens, 1);
    renderer.setFrameBuffer(resolved); // A copy into a new buffer leaves the wrong one bound.
    renderer.copyFrameBuffer(drawn, resolved, true, false);
    BufferedImage image = read(renderer, resolved, lens.width(), lens.height());
    renderer.setFrameBuffer(null);
    drawn.dispose();
    resolved.dispose();
    return Png.of(image);
  }

  /** The pixels of a buffer or, for null, of the window. */
  public static BufferedImage read(
      Renderer renderer, @Nullable FrameBuffer buffer, int width, int height) {
    ByteBuffer pixels = BufferUtils.createByteBuffer(4 * width * height);
    renderer.readFrameBuffer(buffer, pixels);
    IntBuffer rgba = pixels.order(ByteOrder.BIG_ENDIAN).asIntBuffer();
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        rgb[(height - 1 - row) * width + column] = rgba.get() >>> 8;
      }
    }
    return image;
  }

  /** Fewer for a very large picture, to stay within a small graphics card's memory. */
  private static int samplesFor(Lens lens, Renderer renderer) {
    int affordable = Integer.highestOneBit((int) Math.max(1, 72e6 / lens.width() / lens.height()));
    return Math.min(
        Math.min(SAMPLES, affordable),
        renderer.getLimits().getOrDefault(Limits.FrameBufferSamples, 1));
  }

  private static FrameBuffer buffer(Lens lens, int samples) {
    FrameBuffer buffer = new FrameBuffer(lens.width(), lens.height(), samples);
    buffer.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA8));
    return buffer;
  }
}
