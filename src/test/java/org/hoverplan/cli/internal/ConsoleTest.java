package org.hoverplan.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.time.Duration;
import org.hoverplan.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {
  @ParameterizedTest
  @CsvSource({"IBM437, (c) Zürich", "IBM850, © Zürich", "UTF-8, © Zürich"})
  void aConsoleGetsWhatItsCodePageCanShow(Charset charset, String shown) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer console = Terminal.writer(bytes, charset)) {
      console.write("© Zürich");
    }
    assertThat(bytes.toString(charset)).isEqualTo(shown);
  }

  @Test
  void workThatReportsNothingIsSaidToGoOn() throws IOException {
    PipedReader err = new PipedReader(1 << 16);
    ConsoleProgress progress =
        new ConsoleProgress(new PrintWriter(new PipedWriter(err), true), Duration.ofMillis(20));
    try (progress) {
      char[] start = new char[5];
      assertThat(new String(start, 0, err.read(start))).isSubstringOf("\rStill working");
    }
  }

  @Test
  void aPlanWithTooManyLinksIsRefusedAtOnce() {
    Run run = Run.of("plan", "--users", 250_000, "--drones", 1000);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("250000000 links", "Take a sample");
  }
}
