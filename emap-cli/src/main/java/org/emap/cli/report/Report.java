package org.emap.cli.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.emap.builder.BuildResult;
import org.emap.builder.MapCheck;
import org.emap.format.AtomicFile;
import org.emap.format.Emap;
import org.emap.format.Point;
import org.emap.format.SensorSample;
import org.emap.navigator.Estimate;
import org.emap.navigator.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * One HTML file that shows a map, and perhaps its survey and a drive on it. It holds all it needs
 * and opens offline. Immutable; the same content gives the same bytes.
 */
public final class Report {
  private final Emap map;
  private final String title;
  private final @Nullable BuildResult build;
  private final List<Estimate> track;
  private final List<SensorSample> log;
  private final @Nullable Evaluation evaluation;
  private final List<Change> changes;

  /**
   * One thing that an update did or found.
   *
   * @param kind such as {@code added} or {@code contradicted}
   * @param ids of the segments concerned, which the map need not have any more
   * @param line where it is, in the map's plane; one or more points
   */
  public record Change(String kind, List<Integer> ids, List<Point> line, String message) {}

  private Report(
      Emap map,
      String title,
      @Nullable BuildResult build,
      List<Estimate> track,
      List<SensorSample> log,
      @Nullable Evaluation evaluation,
      List<Change> changes) {
    this.changes = List.copyOf(changes);
    this.map = map;
    this.title = title;
    this.build = build;
    this.track = List.copyOf(track);
    this.log = List.copyOf(log);
    this.evaluation = evaluation;
  }

  /** The map with the findings of its check, under a title that may be any text. */
  public static Report of(Emap map, String title) {
    return new Report(map, title, null, List.of(), List.of(), null, List.of());
  }

  /** Adds the survey points by fate, and their residuals. */
  public Report withBuild(BuildResult build) {
    return new Report(map, title, build, track, log, evaluation, changes);
  }

  /** Adds a drive to replay. */
  public Report withTrack(List<Estimate> track) {
    return new Report(map, title, build, track, log, evaluation, changes);
  }

  /** Adds the fixes of the log that the track was navigated from. */
  public Report withFixes(List<SensorSample> log) {
    return new Report(map, title, build, track, log, evaluation, changes);
  }

  /** Adds the truth, and the track's score against it. */
  public Report withEvaluation(Evaluation evaluation) {
    return new Report(map, title, build, track, log, evaluation, changes);
  }

  /** Adds the changes of an update, as a layer of each kind and a list. */
  public Report withChanges(List<Change> changes) {
    return new Report(map, title, build, track, log, evaluation, changes);
  }

  /** Replaces a file by the page, and returns its notes: what was thinned or could not be shown. */
  public List<String> write(Path file) {
    List<String> notes = new ArrayList<>();
    String html = Page.html(title, data(notes));
    AtomicFile.write(file, out -> out.write(html.getBytes(StandardCharsets.UTF_8)));
    return notes;
  }

  private ObjectNode data(List<String> notes) {
    ObjectNode data = Json.object();
    data.set("map", MapData.of(map, notes));
    data.set("findings", FindingData.of(map, MapCheck.run(map), notes));
    if (!changes.isEmpty()) {
      data.set("changes", ChangeData.of(changes, map.plane()));
    }
    if (build != null) {
      data.set("survey", SurveyData.of(build, notes));
    }
    if (!track.isEmpty()) {
      data.set("drive", new DriveData(map.plane(), track, notes).with(log, evaluation));
    }
    if (evaluation != null) {
      data.set("evaluation", EvaluationData.of(evaluation));
    }
    notes.forEach(data.putArray("notes")::add);
    return data;
  }
}
