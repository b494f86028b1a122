package org.emap.cli.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.emap.builder.BuildResult;
import org.emap.builder.Fate;
import org.emap.format.LatLon;

/** The page's survey points by fate, and the histogram of the used ones' offsets. */
final class SurveyData {
  /** Points looked at. Each is projected onto the map, and more would not change the picture. */
  private static final int MAX_READ = 1_000_000;

  /** Points drawn. Each fate has its own limit, so the used points never crowd out the outliers. */
  private static final int MAX_USED = 150_000;

  private static final int MAX_OTHER = 20_000;

  private static final int BINS = 60;

  /** Metres either side of the centreline that the histogram may span. */
  private static final double[] REACHES = {0.015, 0.03, 0.06, 0.15, 0.3, 0.6, 1.5, 3};

  /** The share of the points that the span must hold. */
  private static final double SPANNED = 0.99;

  private SurveyData() {}

  static ObjectNode of(BuildResult build, List<String> notes) {
    int read = Thinning.stride(build.points(), MAX_READ);
    Map<Fate, List<LatLon>> positions = new EnumMap<>(Fate.class);
    DoubleStream.Builder offsets = DoubleStream.builder();
    build.forEachPoint(
        read,
        point -> {
          positions.computeIfAbsent(point.fate(), fate -> new ArrayList<>()).add(point.position());
          if (point.fate() == Fate.USED && Double.isFinite(point.offset())) {
            offsets.add(point.offset());
          }
        });
    ObjectNode data = Json.object();
    ArrayNode fates = data.putArray("fates");
    long shown = 0;
    for (Fate fate : Fate.values()) {
      List<LatLon> all = Objects.requireNonNullElse(positions.get(fate), List.of());
      int stride = Thinning.stride(all.size(), fate == Fate.USED ? MAX_USED : MAX_OTHER);
      PackedPath path = new PackedPath(build.map().plane());
      for (int i = 0; i < all.size(); i += stride) {
        path.add(all.get(i));
        shown++;
      }
      fates
          .addObject()
          .put("name", fate.label())
          .put("count", build.count(fate))
          .set("path", path.json());
    }
    if (shown < build.points()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%,d of the %,d survey points are drawn; the table counts all, the histogram %s.",
              shown,
              build.points(),
              read == 1 ? "too" : "one in " + read));
    }
    double[] residuals = offsets.build().toArray();
    if (residuals.length > 0) {
      data.set("residuals", histogram(residuals));
    }
    return data;
  }

  private static ObjectNode histogram(double[] offsets) {
    double[] sizes = Arrays.stream(offsets).map(Math::abs).sorted().toArray();
    double needed = atShare(sizes, SPANNED);
    double reach =
        Arrays.stream(REACHES).filter(r -> r > needed).findFirst().orElse(Math.ceil(1.1 * needed));
    double step = 2 * reach / BINS;
    double[] counts = new double[BINS];
    int beyond = 0;
    for (double offset : offsets) {
      int bin = (int) Math.floor((offset + reach) / step);
      if (bin >= 0 && bin < BINS) {
        counts[bin]++;
      } else {
        beyond++;
      }
    }
    return Json.object()
        .put("step", step)
        .put("beyond", beyond)
        .put("median", (float) atShare(sizes, 0.5))
        .put("percentile95", (float) atShare(sizes, 0.95))
        .put("maximum", (float) atShare(sizes, 1))
        .set("counts", Json.numbers(0, counts));
  }

  private static double atShare(double[] sorted, double share) {
    return sorted[(int) Math.ceil(share * (sorted.length - 1))];
  }
}
