package org.hoverplan.view.internal.scene;

import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** Hands the images of Java 2D to the graphics card. */
public final class Textures {
  private Textures() {}

  /** Takes an image whose pixels are ARGB integers, premultiplied or not. */
  public static Texture2D of(BufferedImage image) {
    int columns = image.getWidth();
    ByteBuffer texels = BufferUtils.createByteBuffer(4 * columns * image.getHeight());
    IntBuffer rgba = texels.duplicate().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
    int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int[] line = new int[columns];
    for (int row = image.getHeight() - 1; row >= 0; row--) {
      for (int column = 0; column < columns; column++) {
        line[column] = Integer.rotateLeft(argb[row * columns + column], 8);
      }
      rgba.put(line);
    }
    return new Texture2D(
        new Image(Image.Format.RGBA8, columns, image.getHeight(), texels, ColorSpace.sRGB));
  }
}
