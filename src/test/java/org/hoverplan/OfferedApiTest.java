package org.hoverplan;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OfferedApiTest {
  private static final List<String> OFFERED = OfferedApi.lines();

  @Test
  void nothingThatWasOfferedIsGoneOrChanged() throws IOException {
    assertThat(Files.readAllLines(OfferedApi.LIST))
        .filteredOn(line -> !OFFERED.contains(line))
        .isEmpty();
  }

  @Test
  void allThatIsOfferedIsListed() throws IOException {
    assertThat(OFFERED)
        .as("Run OfferedApi to add to the list")
        .isSubsetOf(Files.readAllLines(OfferedApi.LIST));
  }

  @Test
  void noOfferedInterfaceAsksMoreOfThoseWhoImplementIt() throws IOException {
    List<String> listed = Files.readAllLines(OfferedApi.LIST);
    Set<String> listedTypes = listed.stream().map(OfferedApiTest::typeOf).collect(toSet());
    assertThat(OFFERED)
        .filteredOn(line -> line.contains(": abstract ") && listedTypes.contains(typeOf(line)))
        .isSubsetOf(listed);
  }

  private static String typeOf(String line) {
    return line.substring(0, line.indexOf(':'));
  }
}
