package org.hoverplan.view.internal.hud;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Quad;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import org.hoverplan.view.internal.scene.Textures;
import org.jspecify.annotations.Nullable;

/**
 * A painted image on the screen, pixel for pixel. It is painted again only when its subject
 * changes.
 */
public final class Card {
  private final Node parent;
  private final Geometry quad;
  private final float depth;
  private @Nullable Object subject;
  private int width;
  private int height;

  /** A card of greater depth covers one of less. */
  public Card(Node parent, AssetManager assets, float depth) {
    this.parent = parent;
    this.depth = depth;
    Material material = new Material(assets, "Common/MatDefs/Misc/Unshaded.j3md");
    material.getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
    quad = new Geometry("Card", new Quad(1, 1), material);
  }

  /** Shows the painter's image. {@code newSubject} is everything that the image depends on. */
  public Card show(List<?> newSubject, Supplier<BufferedImage> painter) {
    if (!newSubject.equals(subject)) {
      subject = newSubject;
      BufferedImage image = painter.get();
      width = image.getWidth();
      height = image.getHeight();
      quad.getMaterial().setTexture("ColorMap", Textures.of(image));
      quad.setLocalScale(width, height, 1);
    }
    parent.attachChild(quad);
    return this;
  }

  public void hide() {
    quad.removeFromParent();
  }

  /** Puts the point that is these shares across and up the card at a pixel. */
  public void place(double x, double y, double acrossShare, double upShare) {
    quad.setLocalTranslation(
        (float) Math.rint(x - acrossShare * width), (float) Math.rint(y - upShare * height), depth);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }
}
