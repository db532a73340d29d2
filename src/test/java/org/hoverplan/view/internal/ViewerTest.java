package org.hoverplan.view.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.hoverplan.city.Point3;
import org.hoverplan.testing.Requires;
import org.hoverplan.view.Pixels;
import org.hoverplan.view.RiverTown;
import org.hoverplan.view.internal.camera.Lens;
import org.hoverplan.view.internal.camera.Viewpoint;
import org.hoverplan.view.internal.content.DisplayOptions;
import org.hoverplan.view.internal.content.SceneContent;
import org.hoverplan.view.internal.plan.EditablePlan;
import org.hoverplan.view.internal.render.HeadlessRenderer;
import org.junit.jupiter.api.Test;

class ViewerTest {
  @Test
  void waterParksAndBridgesLieOnTheTerrain() throws IOException {
    Requires.display();
    Viewpoint view = new Viewpoint(new Point3(0, 0, 50), 900, 0, 30);
    byte[] png =
        HeadlessRenderer.png(
            SceneContent.of(
                EditablePlan.of(RiverTown.plan()),
                DisplayOptions.DEFAULT
                    .with(DisplayOptions.Part.METRICS, false)
                    .with(DisplayOptions.Part.LEGEND, false)),
            new Lens(view, 400, 400),
            HeadlessRenderer.scaleFor(400, 400));
    Pixels pixels =
        new Pixels(ImageIO.read(new ByteArrayInputStream(png)), new Lens(view, 400, 400));

    Color river = pixels.at(RiverTown.RIVER);
    Color park = pixels.at(RiverTown.PARK);
    assertThat(river.getBlue() - river.getRed()).isGreaterThan(30);
    assertThat(park.getGreen() - park.getBlue()).isGreaterThan(25);
    assertThat(Pixels.difference(pixels.at(RiverTown.BRIDGE), Color.WHITE)).isLessThan(25);
  }
}
