package org.hoverplan.view.internal.scene;

import com.jme3.material.Material;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.hoverplan.city.Grid;
import org.hoverplan.report.internal.CoverageLayer.Raster;
import org.jspecify.annotations.Nullable;

/** A raster on the graphics card. Its memory is used again while its size stays the same. */
final class LayerTexture {
  private @Nullable Texture2D texture;

  /** Gives the raster to a material that imports Raster.glsllib. */
  void apply(Raster raster, Material material) {
    Grid grid = raster.grid();
    Texture2D sized = sized(grid);
    // The buffer is read as R, G, B, A, and a cell with no value is all zeros.
    IntBuffer texels =
        sized.getImage().getData(0).duplicate().clear().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
    for (int cell = 0; cell < grid.size(); cell++) {
      int argb = raster.argb().applyAsInt(cell);
      texels.put(cell, argb >>> 24 == 0 ? 0 : Integer.rotateLeft(argb, 8));
    }
    sized.getImage().setUpdateNeeded();
    material.setTexture("Layer", sized);
    material.setVector4("LayerBounds", WorldAxes.of(grid.bounds()));
  }

  private Texture2D sized(Grid grid) {
    Texture2D known = texture;
    if (known == null
        || known.getImage().getWidth() != grid.columns()
        || known.getImage().getHeight() != grid.rows()) {
      ByteBuffer texels = BufferUtils.createByteBuffer(4 * grid.size());
      known =
          new Texture2D(
              new Image(
                  Image.Format.RGBA8, grid.columns(), grid.rows(), texels, ColorSpace.Linear));
      texture = known;
    }
    return known;
  }
}
