package org.trophos.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = {
      "Prints a script with which bash and zsh complete commands and options.",
      "Put this line into ~/.bashrc or ~/.zshrc: source <(trophos completion)"
    })
public final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    CommandLine all = new CommandLine(new TrophosCommand());
    Commands.neededFor(new String[0]).forEach(all::addSubcommand);
    out().print(AutoComplete.bash("trophos", all));
    return ExitStatus.DONE;
  }
}
