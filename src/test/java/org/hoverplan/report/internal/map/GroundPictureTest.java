package org.hoverplan.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.hoverplan.city.Point3;
import org.hoverplan.city.Rect;
import org.hoverplan.planner.Result;
import org.hoverplan.view.RiverTown;
import org.junit.jupiter.api.Test;

class GroundPictureTest {
  private static final Rect SQUARE = Rect.centred(0, 0, 580, 580);

  @Test
  void groundInSightIsStripedAndWaterIsNot() throws IOException {
    Result plan = RiverTown.plan();
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(
                GroundPicture.png(plan.instance(), plan.plan().positions(), SQUARE)));

    assertThat(coloursEastOf(RiverTown.RIVER, image)).containsExactly(BaseMap.WATER);
    assertThat(coloursEastOf(RiverTown.BRIDGE, image)).hasSize(2).doesNotContain(BaseMap.WATER);
    assertThat(coloursEastOf(new Point3(-250, 0, 0), image)).as("outside the area").hasSize(1);
  }

  private static List<Color> coloursEastOf(Point3 point, BufferedImage image) {
    int x = (int) (image.getWidth() * (point.x() - SQUARE.minX()) / SQUARE.width());
    int y = (int) (image.getHeight() * (SQUARE.maxY() - point.y()) / SQUARE.depth());
    return IntStream.range(x, x + 10)
        .mapToObj(at -> new Color(image.getRGB(at, y)))
        .distinct()
        .toList();
  }
}
