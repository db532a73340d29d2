package org.hoverplan.view.internal.scene;

import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLocator;
import com.jme3.asset.AssetManager;
import com.jme3.asset.plugins.UrlAssetInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/**
 * Finds the assets whose names start with "Hoverplan/" beside our own classes, whichever class
 * loader those came from. The engine's finder also refuses a folder behind a symbolic link.
 */
public final class AssetFinder implements AssetLocator {
  private static final String PREFIX = "Hoverplan/";

  /** Registers it once, however often this is called. */
  static void addTo(AssetManager assets) {
    assets.unregisterLocator(PREFIX, AssetFinder.class);
    assets.registerLocator(PREFIX, AssetFinder.class);
  }

  @Override
  public void setRootPath(String rootPath) {}

  @Override
  @SuppressWarnings("rawtypes") // As the interface has it.
  public @Nullable AssetInfo locate(AssetManager assets, AssetKey key) {
    String name = key.getName();
    URL url =
        name.startsWith(PREFIX)
            ? AssetFinder.class.getResource(
                "/org/hoverplan/assets/" + name.substring(PREFIX.length()))
            : null;
    try {
      return url == null ? null : UrlAssetInfo.create(assets, key, url);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
