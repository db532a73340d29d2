package org.hoverplan.view.internal.scene;

import com.jme3.bounding.BoundingSphere;
import com.jme3.collision.Collidable;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;

/** A geometry that is drawn after the city, in a set order, and is never culled or picked. */
final class Overlay extends Geometry {
  /** Later ones are drawn over earlier ones. */
  enum Order {
    NO_FLY_ZONES(1),
    SHEET(2),
    STROKES(3),
    SYMBOLS(4),
    DRONES(5);

    private final int rank;

    Order(int rank) {
      this.rank = rank;
    }
  }

  private static final float RANK_M = 1e7f;

  private final Order order;

  Overlay(Order order, Material material) {
    super(order.name(), new Mesh(), material);
    this.order = order;
    setQueueBucket(RenderQueue.Bucket.Translucent);
    setCullHint(CullHint.Always);
  }

  /** An empty mesh hides the overlay. */
  void show(Mesh shown) {

    setMesh(shown);
    setCullHint(shown.getVertexCount() > 0 ? CullHint.Never : CullHint.Always);
  }

  /** The queue sorts by the distance to a bound's edge, so a larger bound is drawn later. */
  @Override
  protected void updateWorldBound() {
    super.updateWorldBound();
    worldBound = new BoundingSphere(order.rank * RANK_M, new Vector3f());
  }

  @Override
  public int collideWith(Collidable other, CollisionResults results) {
    return 0;
  }
}
