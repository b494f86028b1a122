package org.emap.format.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.emap.format.EmapException;
import org.emap.format.Point;
import org.junit.jupiter.api.Test;

class HelpersTest {
  @Test
  void csvCellsAreQuotedDisarmedAndTrimmed() {
    StringBuilder out = new StringBuilder();
    new CsvRows(out, "a,b")
        .text("x,\"y\"")
        .text("=1+1")
        .number(1.5, 3)
        .number(1.5, 2, 6)
        .number(20, 0, 3)
        .number(Double.NaN, 2)
        .whole(-4)
        .end();
    assertThat(out).hasToString("a,b\n\"x,\"\"y\"\"\",'=1+1,1.500,1.50,20,,-4\n");
  }

  @Test
  void ofSeveralRefusalsTheFirstIsThrown() {
    assertThatThrownBy(
            () ->
                Parallel.map(
                    1000,
                    i -> {
                      if (i >= 400) {
                        throw new EmapException("job " + i);
                      }
                      return i;
                    }))
        .hasMessage("job 400");
  }

  @Test
  void aLineIsMeasuredAlongItsEdgesAndGoesOnBeyondThem() {
    StationedLine line = StationedLine.ofTriples(0, 0, 10, 3, 4, 20, 3, 4, 20, 3, 9, 20);
    assertThat(line.length()).isEqualTo(10);
    assertThat(line.heightAt(2.5)).isEqualTo(15);
    assertThat(List.of(line.pointAt(-5), line.pointAt(5), line.pointAt(12)))
        .containsExactly(new Point(-3, -4), new Point(3, 4), new Point(3, 11));
  }

  @Test
  void aSplineThroughAParabolaHasItsSlopes() {
    Spline spline = new Spline(new double[] {0, 1, 3, 7}, new double[] {0, 1, 9, 49});
    assertThat(IntStream.range(0, 4).mapToDouble(spline::slope).toArray())
        .containsExactly(new double[] {0, 2, 6, 14}, within(1e-12));
  }

  @Test
  void openStrandsComeBeforeRings() {
    List<Strand> strands = Strand.chain(new int[] {1, 0, -1, 2}, new double[] {1, 2, 3, 4});
    assertThat(strands)
        .extracting(strand -> strand.of(List.of("a", "b", "c", "d")))
        .containsExactly(List.of("d", "c"), List.of("a", "b"));
    assertThat(strands).extracting(Strand::isClosed).containsExactly(false, true);
  }
}
