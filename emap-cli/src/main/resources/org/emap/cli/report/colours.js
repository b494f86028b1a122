"use strict";
/* exported COLOURS, LINK_COLOURS, RAMP, LANE_SCHEMES, classOf, FONT */

// The colours of each set stay apart under red-green and blue-yellow colour blindness: they differ
// in lightness as well as in hue, the ramp darkens steadily, and marks also differ in shape.

const FONT = '"Segoe UI", Roboto, system-ui, sans-serif';

const COLOURS = {
  ink: "#1b2733",
  muted: "#586675",
  grid: "#e6eaee",
  edge: "#76828e",
  track: "#004488",
  truth: "#000000",
  fix: "#007a5a",
  unseen: "#8a949e",
  danger: "#d55e00",
  alarm: "#e69f00",
  mismatch: "#aa3377",
  selected: "#f0e442",
};

/** @type {Record<LinkKind, string>} */
const LINK_COLOURS = { front: "#228866", left: "#56b4e9", right: "#c9a0c0", oncoming: "#d55e00" };

const RAMP = ["#fbf8dc", "#bfdf9a", "#6cc0b4", "#3590c0", "#2a559f", "#1a1550"];

/**
 * The number of limits that a value reaches.
 * @param {number} value
 * @param {number[]} limits ascending
 */
function classOf(value, limits) {
  const above = limits.findIndex((limit) => value < limit);
  return above < 0 ? limits.length : above;
}

/**
 * @typedef {object} LaneScheme
 * @property {string} name
 * @property {string[]} labels one for each class
 * @property {string[]} colours
 * @property {(segment: SegmentData) => number} classify
 */

/** @type {LaneScheme[]} */
const LANE_SCHEMES = [
  {
    name: "Lane number (1 is right)",
    labels: ["1", "2", "3", "4", "5", "6 or more"],
    colours: ["#a9c9ea", "#f3e79b", "#52b3a0", "#e08a5c", "#f4f4f4", "#8f7fb8"],
    classify: (segment) => classOf(segment.lane, [2, 3, 4, 5, 6]),
  },
  {
    name: "Fit deviation",
    labels: ["to 2 cm", "2–3 cm", "3–4 cm", "4–5 cm", "5–10 cm", "over 10 cm"],
    colours: RAMP,
    // A segment that just meets a round tolerance belongs below it.
    classify: (segment) => classOf(segment.deviation - 1e-6, [0.02, 0.03, 0.04, 0.05, 0.1]),
  },
  {
    name: "Pass count",
    labels: ["none", "1", "2", "3–4", "5–9", "10 or more"],
    colours: RAMP,
    classify: (segment) => classOf(segment.passes, [1, 2, 3, 5, 10]),
  },
  {
    name: "Curvature (least radius)",
    labels: ["over 2 km", "0.5–2 km", "150–500 m", "50–150 m", "15–50 m", "under 15 m"],
    colours: RAMP,
    classify: (segment) =>
      classOf(
        greatestCurvature(segment),
        [2000, 500, 150, 50, 15].map((radius) => 1 / radius),
      ),
  },
];

/**
 * In 1/m. A clothoid's curvature is linear, so it is greatest at an end.
 * @param {SegmentData} segment
 */
function greatestCurvature({ curve: [, , , curvature, rate, length] }) {
  return Math.max(Math.abs(curvature), Math.abs(curvature + rate * length));
}
