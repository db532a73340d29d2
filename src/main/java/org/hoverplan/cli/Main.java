package org.hoverplan.cli;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hoverplan.BadInputException;
import org.hoverplan.cli.internal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hoverplan} command. Exit code 0 is success, 2 bad input and 1 anything else. */
@Command(
    name = "hoverplan",
    description = "Where should these drones hover, and whom does each one serve?",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n",
    footer = "  hoverplan demo")
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "A folder of jars with more planners, path-loss models or map readers.")
  @SuppressWarnings("UnusedVariable") // Subcommand reads it through picocli.
  private List<Path> pluginFolders = new ArrayList<>();

  Main() {}

  /** From the jar's manifest, which classes outside a jar lack. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "hoverplan "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }

  public static void main(String[] args) {
    int exitCode = runOnStandardStreams(args);
    ClassArchive.makeIfNeeded();
    System.exit(exitCode);
  }

  static int runOnStandardStreams(String... args) {
    Locale.setDefault(Locale.ROOT);
    // Charts are drawn off screen, and must not fail on a DISPLAY that no longer answers.
    System.setProperty("java.awt.headless", "true");
    // GeoTools carries SLF4J 1, whose binding we ship. If SLF4J 2 is loaded first, it must not
    // warn.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    // No flag is a date or a database, and picocli would load the classes of both.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    PrintWriter out = new PrintWriter(new BufferedWriter(Terminal.writer(System.out, "stdout")));
    PrintWriter err = new PrintWriter(Terminal.writer(System.err, "stderr"), true);
    return run(out, err, args);
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        Commands.addTo(new CommandLine(new Main()), args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, unused) -> mistyped(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
    try {
      return line.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError e) {
      err.println("hoverplan: out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g.");
      return FAILURE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int mistyped(ParameterException e, PrintWriter err) {
    err.println("hoverplan: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof BadInputException bad) {
      err.println("hoverplan: " + bad.commandLineMessage());
      return BAD_INPUT;
    }
    err.println("hoverplan: " + (e.getMessage() == null ? e : e.getMessage()));
    if (System.getenv("HOVERPLAN_DEBUG") != null) {
      e.printStackTrace(err);
    }
    return FAILURE;
  }
}
