"use strict";
/* exported surveyOverlays, showSurvey */

/** @type {Partial<Record<string, [string, Shape]>>} */
const FATE_MARKS = {
  used: ["#33404d", "dot"],
  stationary: ["#0072b2", "square"],
  reversing: ["#007a5a", "triangle"],
  "lane-change": ["#aa3377", "dot"],
  outlier: ["#d55e00", "cross"],
  "poor-fix": ["#997700", "ring"],
};

/** Pixels a metre below which the used points would only blacken the lanes. */
const USED_POINTS_SCALE = 3;

/**
 * @param {SurveyData} survey
 * @param {boolean} visible at first
 * @returns {Overlay[]}
 */
function surveyOverlays(survey, visible) {
  return survey.fates
    .filter((fate) => fate.count > 0)
    .map(({ name, path: packed }) => {
      const [colour, shape] = FATE_MARKS[name] ?? [COLOURS.ink, "ring"];
      const path = new Path(packed);
      /** @param {View} view */
      const paint = (view) => {
        const near = view.perMetre >= USED_POINTS_SCALE;
        if (name !== "used") {
          view.marks(path, shape, colour, near ? 2.6 : 1.6);
        } else if (near) {
          view.marks(path, shape, colour, 1.2);
        }
      };
      const label = name === "used" ? "used (close up)" : name;
      return { label, colour, shape, visible, paint };
    });
}

/** @param {SurveyData} survey */
function showSurvey({ fates, residuals }) {
  const total = fates.reduce((sum, fate) => sum + fate.count, 0);
  const rows = fates.map((fate) => [fate.name, count(fate.count), percent(fate.count / total)]);
  byId("fates", HTMLElement).append(table(`${count(total)} points by fate`, rows));
  if (residuals) {
    showResiduals(residuals);
  }
}

/** @param {HistogramData} residuals */
function showResiduals({ step, counts, beyond, median, percentile95, maximum }) {
  const container = byId("residuals", HTMLElement);
  const reach = (100 * step * counts.length) / 2;
  const centres = counts.map((_, i) => 100 * step * (i + 0.5) - reach);
  const bars = uPlot.paths.bars?.({ size: [0.9, Infinity] });
  chart(
    container,
    {
      height: 220,
      scales: { x: { time: false, range: [-reach, reach] }, y: { range: [0, null] } },
      axes: [
        axis("Offset of the used points from their segment (cm, left is positive)", { size: 22 }),
        axis("Points", { size: 54 }),
      ],
      series: [{}, { paths: bars, fill: COLOURS.track, width: 0, points: { show: false } }],
      cursor: { show: false },
    },
    [centres, counts],
  );
  /** @param {number} metres */
  const cm = (metres) => fixed(100 * metres, 1, "cm");
  const summary =
    `Half lie within ${cm(median)} and 95 % within ${cm(percentile95)}; the farthest is at ` +
    `${cm(maximum)}.${beyond ? ` ${count(beyond)} lie outside the chart.` : ""} Where passes were ` +
    `fused, this is their spread about the lane's centre, which the tolerance does not bound.`;
  container.append(element("p", "hint", summary));
}
