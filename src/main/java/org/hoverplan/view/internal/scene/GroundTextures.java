package org.hoverplan.view.internal.scene;

import com.jme3.material.Material;
import com.jme3.renderer.Camera;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.hoverplan.city.City;
import org.hoverplan.city.Rect;
import org.hoverplan.report.internal.map.BaseMap;
import org.jspecify.annotations.Nullable;

/**
 * The water, parks and streets as two textures, which drape over any terrain: a coarse one of all
 * that the map knows, and a fine one that is painted again when the camera looks elsewhere.
 */
final class GroundTextures {
  /**
   * Beyond a map's area its shores are guesses, so the ground fades into mist over this share of
   * its width.
   */
  private static final double MIST_SHARE = 0.4;

  private static final double LEAST_MIST_M = 400;

  private static final int COARSE_TEXELS = 1024;
  private static final int MOST_TEXELS = 4096;

  private final City city;
  private final BaseMap map;
  private final Material ground;
  private final Rect whole;
  private @Nullable Rect detailed;
  private @Nullable Texture2D detail;

  /** Gives the coarse texture to the ground's material. */
  GroundTextures(City city, Material ground) {
    this.city = city;
    this.ground = ground;
    map = new BaseMap(city);
    double mistM =
        Math.max(LEAST_MIST_M, MIST_SHARE * Math.max(city.area().width(), city.area().depth()));
    whole = city.area().grownBy(mistM);
    ground.setFloat("SurroundingsM", (float) mistM);
    Texture2D coarse = painted(whole, COARSE_TEXELS);
    for (String name : List.of("CoarseMap", "FineMap")) {
      ground.setTexture(name, coarse);
      ground.setVector4(name + "Bounds", WorldAxes.of(whole));
    }
  }

  void follow(Camera camera) {
    ViewRegion region = ViewRegion.before(camera, city);
    double sideM = 1.1 * region.radiusM();
    Rect wanted =
        sideM < Math.max(whole.width(), whole.depth())
            ? Rect.centred(region.centre().x(), region.centre().y(), sideM, sideM)
            : whole;
    int texels = Math.min(MOST_TEXELS, 1024 * (1 + WorldAxes.height(camera) / 450));
    if (wanted.equals(detailed) && detail != null && detail.getImage().getWidth() == texels) {
      return;
    }
    if (detail != null) {
      detail.getImage().dispose();
    }
    detailed = wanted;
    detail = painted(wanted, texels);
    ground.setTexture("FineMap", detail);
    ground.setVector4("FineMapBounds", WorldAxes.of(wanted));
  }

  /** Premultiplied, so that filtering lends bare land no colour. */
  private Texture2D painted(Rect bounds, int texels) {
    BufferedImage image = new BufferedImage(texels, texels, BufferedImage.TYPE_INT_ARGB_PRE);
    map.paintGround(image, bounds);
    Texture2D texture = Textures.of(image);
    texture.setMinFilter(Texture.MinFilter.Trilinear);
    return texture;
  }
}
