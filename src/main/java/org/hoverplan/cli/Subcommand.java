package org.hoverplan.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.hoverplan.BadInputException;
import org.hoverplan.Plugins;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: its two streams and its progress bar. */
abstract class Subcommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  CommandSpec spec;

  /** Does the work. Bad input is thrown as a {@link BadInputException}. */
  abstract void run();

  @Override
  public final Integer call() {
    Plugins.useFolders(((Main) spec.root().userObject()).pluginFolders);
    run();
    return 0;
  }

  /** For results. */
  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** For progress, warnings and timings. */
  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void warn(String message) {
    err().println("warning: " + MapFlags.withFlagNames(message));
  }

  final ConsoleProgress progress() {
    return new ConsoleProgress(err());
  }
}
