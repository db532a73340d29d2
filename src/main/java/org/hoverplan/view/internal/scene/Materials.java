package org.hoverplan.view.internal.scene;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.material.RenderState;

/**
 * Makes materials from the definitions in assets/shaders.
 *
 * @param linearOutput whether the application corrects gamma
 */
public record Materials(AssetManager assets, boolean linearOutput) {
  public Materials {
    AssetFinder.addTo(assets);
  }

  Material opaque(String name) {
    Material material = new Material(assets, "Hoverplan/shaders/" + name + ".j3md");
    material.setBoolean("LinearOutput", linearOutput);
    return material;
  }

  /** One that is seen through and from both sides, and hides nothing drawn after it. */
  Material blended(String name) {
    Material material = opaque(name);
    RenderState state = material.getAdditionalRenderState();
    state.setBlendMode(RenderState.BlendMode.Alpha);
    state.setDepthWrite(false);
    state.setFaceCullMode(RenderState.FaceCullMode.Off);
    return material;
  }
}
