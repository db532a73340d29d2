package org.hoverplan.view.internal.scene;

import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import org.hoverplan.city.City;
import org.hoverplan.city.Footprints;
import org.hoverplan.city.Rect;

/**
 * How much of the sky the buildings take from each spot of ground, estimated by blurring their
 * footprints.
 */
record AmbientOcclusion(Texture2D texture, Rect bounds) {
  private static final int CELLS = 1024;
  private static final double REACH_M = 6;

  static AmbientOcclusion of(City city) {
    Rect area = city.area();
    double sideM = Math.max(area.width(), area.depth()) * 1.02 + 20 * REACH_M;
    Rect bounds = Rect.centred(area.centreX(), area.centreY(), sideM, sideM);
    byte[] cells = footprints(city, bounds);
    int radius = (int) Math.max(1, Math.round(REACH_M * CELLS / sideM));
    for (int pass = 0; pass < 4; pass++) {
      cells = blurredAndTransposed(cells, radius);
    }
    Texture2D texture =
        new Texture2D(
            new Image(
                Image.Format.Luminance8,
                CELLS,
                CELLS,
                BufferUtils.createByteBuffer(cells),
                ColorSpace.Linear));
    return new AmbientOcclusion(texture, bounds);
  }

  /** Footprints in white on black, with the southern row first. */
  private static byte[] footprints(City city, Rect bounds) {
    BufferedImage image = new BufferedImage(CELLS, CELLS, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(CELLS / bounds.width(), CELLS / bounds.depth());
    graphics.translate(-bounds.minX(), -bounds.minY());
    Footprints footprints = city.footprints();
    for (int building = 0; building < city.buildingCount(); building++) {
      Path2D outline = new Path2D.Float(Path2D.WIND_EVEN_ODD);
      for (int ring = footprints.firstRing(building);
          ring < footprints.firstRing(building + 1);
          ring++) {
        int vertex = footprints.firstVertex(ring);
        outline.moveTo(footprints.x(vertex), footprints.y(vertex));
        while (++vertex < footprints.firstVertex(ring + 1)) {
          outline.lineTo(footprints.x(vertex), footprints.y(vertex));
        }
      }
      graphics.fill(outline);
    }
    graphics.dispose();
    return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }

  /** A running mean along each row. The border stays 0, as it is repeated beyond the bounds. */
  private static byte[] blurredAndTransposed(byte[] cells, int radius) {
    byte[] result = new byte[cells.length];
    int window = 2 * radius + 1;
    for (int row = 1; row < CELLS - 1; row++) {
      int sum = 0;
      for (int column = 0; column < CELLS; column++) {
        sum += Byte.toUnsignedInt(cells[row * CELLS + column]);
        if (column >= window) {
          sum -= Byte.toUnsignedInt(cells[row * CELLS + column - window]);
          result[(column - radius) * CELLS + row] = (byte) (sum / window);
        }
      }
    }
    return result;
  }
}
