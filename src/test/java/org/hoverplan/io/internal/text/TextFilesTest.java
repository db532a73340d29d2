package org.hoverplan.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoverplan.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean marked) throws IOException {
    String text = "id,name\n" + "1,plain\n".repeat(20_000) + "2,Café €é";
    byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(charset));
    assertThat(TextFiles.read(Files.write(folder.resolve("a.csv"), bytes))).isEqualTo(text);
  }

  @Test
  void charactersSplitBetweenBuffersSurvive() throws IOException {
    String text = "a" + "新宿🚁".repeat(30_000);
    assertThat(TextFiles.read(Files.writeString(folder.resolve("a"), text, UTF_8))).isEqualTo(text);
  }

  @Test
  void whatIsNotTextIsNamed() throws IOException {
    assertRefused(folder.resolve("absent"), "does not exist");
    assertRefused(folder, "is a folder");
    assertRefused(Files.writeString(folder.resolve("a"), ""), "is empty");
    assertRefused(Files.writeString(folder.resolve("b"), "\ufeff \n"), "is empty");
    assertRefused(Files.writeString(folder.resolve("c.xlsx"), "PK\3\4\24\0"), "workbook");
    assertRefused(Files.write(folder.resolve("d"), new byte[100]), "not a text file");
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> TextFiles.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }
}
