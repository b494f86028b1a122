"use strict";
/* exported Path, toLatLng, lastAtOrBefore */

const MERCATOR = L.Projection.SphericalMercator;
const DEGREES_PER_STEP = 1e-8;

/** @param {L.Point} point in Web Mercator */
function toLatLng(point) {
  return MERCATOR.unproject(point);
}

/**
 * The index of the last value that is not above a limit, or 0.
 * @param {number[]} values ascending
 * @param {number} limit
 */
function lastAtOrBefore(values, limit) {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    [low, high] = values[middle] <= limit ? [middle, high] : [low, middle - 1];
  }
  return low;
}

/** Positions in Web Mercator, projected once so that drawing them takes only a scale and a shift. */
class Path {
  /** @param {PackedPath} packed */
  constructor(packed) {
    this.size = packed.length / 2;
    this.x = new Float64Array(this.size);
    this.y = new Float64Array(this.size);
    this.box = new L.Bounds([]);
    let [lat, lon] = [0, 0];
    for (let i = 0; i < this.size; i++) {
      lat += packed[2 * i];
      lon += packed[2 * i + 1];
      const point = MERCATOR.project(L.latLng(lat * DEGREES_PER_STEP, lon * DEGREES_PER_STEP));
      this.x[i] = point.x;
      this.y[i] = point.y;
      this.box.extend(point);
    }
  }

  bounds() {
    return L.latLngBounds(toLatLng(this.box.getTopLeft()), toLatLng(this.box.getBottomRight()));
  }

  /**
   * The position at a time, interpolated.
   * @param {number[]} times one for each vertex
   * @param {number} time
   */
  at(times, time) {
    const i = lastAtOrBefore(times, time);
    const j = Math.min(i + 1, this.size - 1);
    const part = times[j] > times[i] ? Math.max(0, (time - times[i]) / (times[j] - times[i])) : 0;
    return L.point(
      this.x[i] + part * (this.x[j] - this.x[i]),
      this.y[i] + part * (this.y[j] - this.y[i]),
    );
  }

  /** @param {L.Point} point in Web Mercator, as the result is */
  distanceTo(point) {
    let least = Infinity;
    for (let i = 1; i < this.size; i++) {
      const [from, to] = [L.point(this.x[i - 1], this.y[i - 1]), L.point(this.x[i], this.y[i])];
      least = Math.min(least, L.LineUtil.pointToSegmentDistance(point, from, to));
    }
    return least;
  }
}
