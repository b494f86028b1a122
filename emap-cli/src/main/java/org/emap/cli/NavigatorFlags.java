package org.emap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.emap.cli.FlagValues.TwoNumbers;
import org.emap.navigator.AlarmRule;
import org.emap.navigator.FilterKind;
import org.emap.navigator.NavigatorOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags of the navigator, as a mixin. Their defaults are those of {@link NavigatorOptions}. */
final class NavigatorFlags {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private NavigatorOptions options = NavigatorOptions.defaults();

  @Option(
      names = "--filter",
      order = 10,
      paramLabel = "robust|paper",
      description = "The robust filter (default), or the paper's as a reference.")
  void filter(FilterKind filter) {
    set("--filter", o -> o.withFilter(filter));
  }

  @Option(
      names = "--particles",
      order = 11,
      paramLabel = "N",
      description = "The largest number of particles, from 50 to 100000 (default: 1000).")
  void particles(int particles) {
    set("--particles", o -> o.withParticles(particles));
  }

  @Option(
      names = "--seed",
      order = 12,
      paramLabel = "N",
      description = "The same seed gives the same track (default: 1).")
  void seed(long seed) {
    set("--seed", o -> o.withSeed(seed));
  }

  @Option(
      names = "--rate",
      order = 13,
      paramLabel = "HZ",
      description = "Rows a second, up to 200 (default: 10).")
  void rate(double rate) {
    set("--rate", o -> o.withRate(rate));
  }

  @Option(
      names = "--pmd",
      order = 14,
      paramLabel = "P",
      description = "Probability that an error may exceed a protection level (default: 0.01).")
  void missedDetection(double probability) {
    set("--pmd", o -> o.withMissedDetection(probability));
  }

  @Option(
      names = "--alarm",
      order = 15,
      paramLabel = "lane|both",
      description =
          "Alarm on doubt about the lane (default), or also on a high LPPL (default with --filter paper).")
  void alarm(AlarmRule rule) {
    set("--alarm", o -> o.withAlarm(rule));
  }

  @Option(
      names = "--mu-threshold",
      order = 16,
      paramLabel = "P",
      description = "Least probability at which the lane is sure (default: 0.86).")
  void muThreshold(double probability) {
    set("--mu-threshold", o -> o.withMuThreshold(probability));
  }

  @Option(
      names = "--lppl-threshold",
      order = 17,
      paramLabel = "METRES",
      description = "Largest protection level (LPPL) at which the position is sure (default: 1.5).")
  void lpplThreshold(double metres) {
    set("--lppl-threshold", o -> o.withLpplThreshold(metres));
  }

  @Option(
      names = "--antenna",
      order = 18,
      paramLabel = "DX,DY",
      description =
          "Where the GNSS antenna is: metres ahead of the middle of the rear axle, and to its left (default: 0,0).")
  void antenna(String text) {
    set(
        "--antenna",
        o -> {
          TwoNumbers arm = TwoNumbers.parse(text, ",");
          return o.withAntenna(arm.first(), arm.second());
        });
  }

  @Option(
      names = "--gnss-delay",
      order = 19,
      paramLabel = "SECONDS",
      description = "How much later than true the fixes are stamped, up to 5 (default: estimated).")
  void gnssDelay(double seconds) {
    set("--gnss-delay", o -> o.withGnssDelay(seconds));
  }

  @Option(
      names = "--mask",
      order = 20,
      paramLabel = "FROM:TO",
      description = "Ignore the fixes between these seconds from the log's start. Repeatable.")
  private List<String> masks = new ArrayList<>();

  /** What the flags say; a bad value is wrong usage. */
  NavigatorOptions options() {
    NavigatorOptions all = options;
    for (String mask : masks) {
      all = changed(all, "--mask", o -> withMask(o, TwoNumbers.parse(mask, ":")));
    }
    return all;
  }

  /** Seconds from the log's start at which the last mask begins; 0 without one. */
  double lastMaskStart() {
    return masks.stream().mapToDouble(mask -> TwoNumbers.parse(mask, ":").first()).max().orElse(0);
  }

  private void set(String flag, UnaryOperator<NavigatorOptions> change) {
    options = changed(options, flag, change);
  }

  private NavigatorOptions changed(
      NavigatorOptions before, String flag, UnaryOperator<NavigatorOptions> change) {
    try {
      return change.apply(before);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), flag + ": " + e.getMessage(), e);
    }
  }

  private static NavigatorOptions withMask(NavigatorOptions options, TwoNumbers span) {
    return options.withMask(span.first(), span.second());
  }
}
