package org.hoverplan.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoverplan.BadInputException;
import org.hoverplan.Plugins;
import org.hoverplan.io.internal.OutputFiles;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** What every command shares: its two streams and its progress bar. */
public abstract class Subcommand implements Callable<Integer> {
  private static final String OUT = "--out";

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  protected CommandSpec spec;

  /** Does the work. Bad input is thrown as a {@link BadInputException}. */
  protected abstract void run();

  @Override
  public final Integer call() {
    Plugins.useFolders(spec.root().findOption("--plugins").<List<Path>>getValue());
    if (spec.findOption(OUT) == null) {
      run(); // It writes nothing, or asks before it replaces a file, as the viewer does.
    } else {
      OutputFiles.sparingInputs(
          givenPaths(arg -> !isOut(arg)),
          () -> {
            givenPaths(Subcommand::isOut).forEach(out -> OutputFiles.requireReplaceable(out, ""));
            run();
          });
    }
    return 0;
  }

  /** The values of those flags and parameters that are paths, or lists of paths. */
  private List<Path> givenPaths(Predicate<ArgSpec> which) {
    return spec.args().stream()
        .filter(which)
        .map(arg -> arg.<Object>getValue())
        .flatMap(
            value -> value instanceof Collection<?> values ? values.stream() : Stream.of(value))
        .filter(Path.class::isInstance)
        .map(Path.class::cast)
        .toList();
  }

  private static boolean isOut(ArgSpec arg) {
    return arg instanceof OptionSpec option && option.longestName().equals(OUT);
  }

  /** For results. */
  public final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** For progress, warnings and timings. */
  public final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  public final void warn(String message) {
    err().println("warning: " + MapFlags.withFlagNames(message));
  }

  public final ConsoleProgress progress() {
    return new ConsoleProgress(err());
  }
}
