package org.hoverplan.view.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DisplayTest {
  @Test
  void onlyLinuxIsToldToUseApt() {
    assertThat(Display.displayAdvice("linux")).contains("apt install", "xvfb-run");
    assertThat(Display.fontAdvice("linux")).contains("apt install");
    for (String system : List.of("mac os x", "windows 11")) {
      assertThat(Display.displayAdvice(system) + Display.fontAdvice(system))
          .contains("desktop")
          .doesNotContain("apt", "xvfb");
    }
  }
}
