package org.prbb.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a completion script for Bash and Zsh.",
        footer = {"%nExample:", "  source <(prbb completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("prbb", spec().root().commandLine()));
        return 0;
    }
}
