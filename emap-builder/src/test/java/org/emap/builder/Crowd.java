package org.emap.builder;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Simulated people and receivers, who turn one exact path into many passes. */
final class Crowd {
  private final Random random;

  Crowd(long seed) {
    random = new Random(seed);
  }

  /**
   * Cars that each drive a path a little aside, by 0.25 m, and within 20 m of the origin by 1 m.
   * One in three is seen for a part of the way only.
   */
  List<Car> drivers(int count, Supplier<Car> path) {
    return IntStream.range(0, count).mapToObj(i -> driver(path.get(), i % 3 == 2)).toList();
  }

  private Car driver(Car car, boolean partly) {
    double usual = 0.25 * random.nextGaussian();
    double inJunction = random.nextGaussian();
    car.edit(
        fix -> {
          double left =
              usual + inJunction * Math.exp(-(fix.x() * fix.x() + fix.y() * fix.y()) / 400);
          return fix.moved(-left * Math.sin(fix.heading()), left * Math.cos(fix.heading()), 0);
        });
    if (partly) {
      int size = car.log().size();
      int start = random.nextInt(size / 2);
      car.log().subList(start + size / 3 + random.nextInt(size / 6), size).clear();
      car.log().subList(0, start).clear();
    }
    return car;
  }

  /**
   * Cars whose receivers drift over 100 fixes by some metres on each axis, and by three times that
   * in height.
   */
  List<Car> receivers(int count, double metres, Supplier<Car> path) {
    return IntStream.range(0, count).mapToObj(i -> receiver(path.get(), metres)).toList();
  }

  private Car receiver(Car car, double metres) {
    double kept = Math.exp(-0.01);
    double[] error = random.doubles(3).map(unused -> metres * random.nextGaussian()).toArray();
    return car.edit(
        fix -> {
          for (int axis = 0; axis < 3; axis++) {
            error[axis] =
                kept * error[axis] + metres * Math.sqrt(1 - kept * kept) * random.nextGaussian();
          }
          return fix.moved(error[0], error[1], 3 * error[2]);
        });
  }
}
