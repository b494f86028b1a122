package org.emap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.emap.format.Emap;
import org.emap.format.EmapFile;
import org.emap.samples.LogFault;
import org.emap.samples.Receiver;
import org.emap.samples.SampleRoads;
import org.emap.samples.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "simulate",
    customSynopsis = "emap simulate -o DIR [OPTIONS]",
    description = {
      "Simulate a survey and a test drive, on the sample town or on your map.",
      "Writes survey/*.csv, drive.csv, truth.csv and, for the town, its true lanes as lanes.emap."
          + " The drive has no fix from 70 s to 95 s of every five minutes."
    },
    footer = {
      "",
      "Examples:",
      "  emap simulate -o sim --receiver urban --duration 600",
      "  emap simulate -o sim --map town.emap --seed 7"
    })
final class SimulateCommand implements Runnable {
  private static final int MAX_TOWNS = 10_000;
  private static final int MAX_PASSES = 10_000;

  /** A day. */
  private static final int MAX_SECONDS = 86_400;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write.")
  private Path output;

  @Option(names = "--map", paramLabel = "MAP.emap", description = "Drive on this map.")
  private @Nullable Path mapFile;

  @Option(
      names = "--towns",
      paramLabel = "N",
      description = "Drive on this many copies of the sample town, 12 lane km each (default: 1).")
  private int towns = 1;

  @Option(
      names = "--passes",
      paramLabel = "N",
      description = "Times that the survey drives each lane (default: ${DEFAULT-VALUE}).")
  private int passes = 2;

  @Option(
      names = "--duration",
      paramLabel = "SECONDS",
      description = "The length of the test drive (default: 300).")
  private double duration = 300;

  @Option(
      names = "--receiver",
      paramLabel = "KIND",
      converter = ReceiverName.class,
      description =
          "The car's receiver: sbas (0.35 m, the default), low-cost (1 m) or urban (2 m).")
  private Receiver receiver = Receiver.SBAS;

  @Option(
      names = "--fault",
      paramLabel = "KIND",
      converter = FaultName.class,
      description = "Spoil the drive's log: late-fixes, datum, wheels or polled-speed. Repeatable.")
  private List<LogFault> faults = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same files (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Mixin private Terminal terminal;

  @Override
  public void run() {
    terminal.requireWithin("--towns", towns, 1, MAX_TOWNS);
    terminal.requireWithin("--passes", passes, 1, MAX_PASSES);
    terminal.requireWithin("--duration", duration, 0.1, MAX_SECONDS);
    if (mapFile != null && towns > 1) {
      throw terminal.usage("give --map or --towns, not both");
    }
    Emap map = mapFile == null ? SampleRoads.towns(towns) : EmapFile.read(mapFile);
    Simulator simulator = new Simulator(map, seed);
    SimulationFolder folder = new SimulationFolder(output);
    List<Path> survey = folder.writeSurvey(simulator.survey(passes));
    if (mapFile == null) {
      EmapFile.write(map, output.resolve("lanes.emap"));
    }
    Simulator.Drive drive = simulator.drive(duration, receiver);
    for (LogFault fault : faults) {
      drive = drive.with(fault);
    }
    folder.writeDrive(drive);

    String[] present = folder.survey().toFile().list();
    if (present != null && present.length > survey.size()) {
      terminal.warn(folder.survey() + ": also holds files that were there before");
    }
    double driven = drive.truth().time(drive.truth().size() - 1);
    if (driven < duration - 1) {
      terminal.warn("the drive ends early, at a dead end of the map");
    }
    terminal.say(
        Terminal.format(
            "Survey    %s (%d drives over %.1f lane km)",
            folder.survey(), survey.size(), map.length() / 1000));
    terminal.say(Terminal.format("Drive     %s (%.0f s)", folder.drive(), driven));
    terminal.say("Truth     " + folder.truth());
  }

  static final class ReceiverName implements ITypeConverter<Receiver> {
    @Override
    public Receiver convert(String name) {
      return named(Receiver.class, name, "sbas, low-cost or urban");
    }
  }

  static final class FaultName implements ITypeConverter<LogFault> {
    @Override
    public LogFault convert(String name) {
      return named(LogFault.class, name, "late-fixes, datum, wheels or polled-speed");
    }
  }

  private static <E extends Enum<E>> E named(Class<E> kind, String name, String choices) {
    try {
      return Enum.valueOf(kind, name.toUpperCase(Locale.ROOT).replace('-', '_'));
    } catch (IllegalArgumentException unknown) {
      throw new TypeConversionException("expected " + choices);
    }
  }
}
