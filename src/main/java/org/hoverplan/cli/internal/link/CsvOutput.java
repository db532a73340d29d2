package org.hoverplan.cli.internal.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hoverplan.cli.internal.Subcommand;
import org.hoverplan.io.internal.OutputFiles;
import org.hoverplan.io.internal.table.CsvWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --out} flag of a command whose result is one table. */
final class CsvOutput {
  @Option(names = "--out", paramLabel = "FILE.csv", description = "Default: standard output.")
  private @Nullable Path file;

  void write(Subcommand command, List<List<String>> rows, String... header) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, header);
    rows.forEach(csv::row);
    if (file == null) {
      command.out().append(text).flush();
    } else {
      OutputFiles.replace(file, draft -> Files.writeString(draft, text));
    }
  }
}
