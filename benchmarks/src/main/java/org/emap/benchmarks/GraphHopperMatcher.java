package org.emap.benchmarks;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.matching.EdgeMatch;
import com.graphhopper.matching.MapMatching;
import com.graphhopper.matching.Observation;
import com.graphhopper.matching.State;
import com.graphhopper.routing.Path;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PMap;
import com.graphhopper.util.shapes.GHPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.emap.format.Emap;
import org.emap.format.SensorSample;

/** GraphHopper's hidden Markov map matcher on a {@link LaneGraph}, with its own router. */
final class GraphHopperMatcher {
  /** Metres; finer than its default of 300, which suits roads and is slow among lanes. */
  private static final int INDEX_RESOLUTION = 30;

  private final MapMatching matching;
  private final IntEncodedValue wayId;

  GraphHopperMatcher(Emap map, java.nio.file.Path work) throws IOException {
    java.nio.file.Path folder = Files.createTempDirectory(work, "graphhopper");
    LaneGraph.write(map, folder.resolve("lanes.osm"));
    GraphHopper hopper =
        new GraphHopper()
            .setOSMFile(folder.resolve("lanes.osm").toString())
            .setGraphHopperLocation(folder.resolve("graph").toString())
            .setEncodedValuesString("car_access, car_average_speed, road_class, osm_way_id")
            .setProfiles(
                new Profile("car").setCustomModel(GHUtility.loadCustomModelFromJar("car.json")))
            .setPreciseIndexResolution(INDEX_RESOLUTION)
            .setMinNetworkSize(0);
    hopper.getReaderConfig().setMaxWayPointDistance(0);
    hopper.importOrLoad();
    wayId = hopper.getEncodingManager().getIntEncodedValue(OSMWayID.KEY);
    matching =
        new MapMatching(
            hopper.getBaseGraph(),
            (LocationIndexTree) hopper.getLocationIndex(),
            new LanesOnly(
                MapMatching.routerFromGraphHopper(hopper, new PMap().putObject("profile", "car")),
                hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class)));
  }

  /** The segment matched at the time of each fix that it kept; it drops those closer than 2σ. */
  Map<Double, Integer> match(List<SensorSample> samples, double sigma) {
    IdentityHashMap<Observation, Double> times = new IdentityHashMap<>();
    List<Observation> fixes =
        samples.stream()
            .filter(SensorSample::hasFix)
            .map(
                sample -> {
                  Observation fix = new Observation(new GHPoint(sample.lat(), sample.lon()));
                  times.put(fix, sample.time());
                  return fix;
                })
            .toList();
    matching.setMeasurementErrorSigma(sigma);
    Map<Double, Integer> matched = new HashMap<>();
    for (EdgeMatch edge : matching.match(fixes).getEdgeMatches()) {
      for (State state : edge.getStates()) {
        double time = Objects.requireNonNull(times.get(state.getEntry()));
        matched.put(time, state.getSnap().getClosestEdge().get(wayId));
      }
    }
    return matched;
  }

  /** Routes over the lane-change links, but snaps no fix to them. */
  private record LanesOnly(MapMatching.Router router, EnumEncodedValue<RoadClass> roadClass)
      implements MapMatching.Router {
    @Override
    public EdgeFilter getSnapFilter() {
      return edge -> edge.get(roadClass) != RoadClass.SERVICE;
    }

    @Override
    public List<Path> calcPaths(QueryGraph graph, int from, int outEdge, int[] to, int[] inEdges) {
      return router.calcPaths(graph, from, outEdge, to, inEdges);
    }

    @Override
    public Weighting getWeighting() {
      return router.getWeighting();
    }
  }
}
