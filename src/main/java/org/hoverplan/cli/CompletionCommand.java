package org.hoverplan.cli;

import org.hoverplan.cli.internal.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    description = "Print a script that completes commands and flags in bash and zsh.",
    footer = "  source <(hoverplan completion)")
final class CompletionCommand extends Subcommand {
  @Override
  protected void run() {
    out().print(AutoComplete.bash("hoverplan", Commands.addTo(new CommandLine(new Main()))));
  }
}
