package org.emap.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.emap.format.EmapException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code emap} command: turns each way of ending into one line and an exit code. */
@Command(
    name = "emap",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    description = "Lane-level maps from survey drives, and navigation with integrity on them.",
    footer = {"", "Examples:", "  emap demo", "  emap build --help"},
    subcommands = {
      DemoCommand.class,
      BuildCommand.class,
      UpdateCommand.class,
      InfoCommand.class,
      CheckCommand.class,
      ViewCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      NavigateCommand.class,
      EvaluateCommand.class,
      ConvertCommand.class,
      SimulateCommand.class
    })
public final class Main {
  private static final int REFUSED = 1;
  private static final int WRONG_USAGE = 2;
  private static final String IN_PARTS =
      ", or build the map from a part of the drives and add the others, a part at a time, with:"
          + " emap update MAP.emap MORE-DRIVES -o MAP.emap";

  private Main() {}

  /** Runs one command and exits: 0 done, 1 input refused, 2 wrong usage. */
  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int exit = run(out, err, arguments);
    if (out.checkError() && !stdoutIsPipe()) {
      err.println("emap: stdout: not all of the result could be written; is the disk full?");
      exit = REFUSED;
    }
    System.exit(exit);
  }

  /** The reader of a pipe may leave early, as {@code head} does, and that is no failure. */
  private static boolean stdoutIsPipe() {
    try {
      // It stays open: if the shell closed stdout, Java has put a file of its own in its place.
      return new FileOutputStream(FileDescriptor.out).getChannel().position() < 0;
    } catch (IOException hasNoPosition) {
      return true;
    }
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    String name = arguments.length == 0 ? "" : arguments[0];
    try {
      return FlagValues.registerWith(new CommandLine(new Main()))
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, unused) -> wrongUsage(e, err))
          .setExecutionExceptionHandler((e, command, parsed) -> failed(e, name, err))
          .execute(arguments);
    } catch (OutOfMemoryError e) {
      return failed(e, name, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int wrongUsage(ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
      command.usage(err);
      return WRONG_USAGE;
    }
    String name = command.getCommandSpec().qualifiedName();
    err.println(name + ": " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + name + " --help'.");
    return WRONG_USAGE;
  }

  /** Says in one line why the command of this name failed. */
  static int failed(Throwable failure, String command, PrintWriter err) {
    // Worker threads and picocli wrap what went wrong.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof EmapException) {
        err.println("emap: " + Terminal.printable(String.valueOf(cause.getMessage())));
        return REFUSED;
      }
      if (cause instanceof OutOfMemoryError) {
        boolean builds = command.equals("build") || command.equals("update");
        err.println(
            "emap: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g"
                + (builds ? IN_PARTS : ""));
        return REFUSED;
      }
    }
    if (System.getenv("EMAP_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    err.println(
        "emap: internal error (EMAP_DEBUG=1 shows where): "
            + Terminal.printable(failure.toString()));
    return REFUSED;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"emap " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
