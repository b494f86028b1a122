"use strict";
/* exported showEvaluation */

/** @param {EvaluationData} evaluation */
function showEvaluation({ tables, stanford, sweep }) {
  byId("evaluation", HTMLElement).append(...tables.map(({ title, rows }) => table(title, rows)));
  showStanford(stanford);
  if (sweep) {
    showSweep("sweep-missed", sweep, {
      name: "MDR",
      rates: sweep.missed,
      classify: (rate) => classOf(rate, [Number.MIN_VALUE, 0.001, 0.003, 0.01, 0.03]),
      labels: ["none", "under 0.1 %", "0.1–0.3 %", "0.3–1 %", "1–3 %", "over 3 %"],
      caption: sweep.advice.join("\n"),
    });
    showSweep("sweep-correct", sweep, {
      name: "OCDR",
      rates: sweep.correct,
      classify: (rate) => classOf(1 - rate, [0.01, 0.03, 0.1, 0.2, 0.5]),
      labels: ["over 99 %", "97–99 %", "90–97 %", "80–90 %", "50–80 %", "under 50 %"],
      caption:
        "The alarm is raised where μLO is under its threshold or LPPL is over its own. " +
        "OCDR is the share of epochs with neither a missed detection nor a false alarm.",
    });
  }
}

/** @param {StanfordData} stanford */
function showStanford({ step, counts, limit, zones }) {
  const centres = counts.map((_, i) => (i + 0.5) * step);
  const end = counts.length * step;
  const colours = RAMP.slice(2);
  heatmap(byId("stanford", HTMLElement), {
    labels: ["Horizontal error (m)", "LPPL (m)"],
    x: centres,
    y: centres,
    colour: (i, j) => (counts[i][j] ? colours[classOf(counts[i][j], [3, 10, 100])] : undefined),
    describe: (i, j) =>
      `Error ${fixed(centres[i], 2, "m")}, LPPL ${fixed(centres[j], 2, "m")}: ` +
      `${count(counts[i][j])} epochs`,
    keys: ["1–2 epochs", "3–9", "10–99", "100 or more"].map((k, i) => key(k, colours[i])),
    caption:
      `Under the diagonal the error is above its protection level. Against an alert limit of ` +
      `${limit} m (dashed), ${percent(zones.nominal)} of epochs are nominal, ` +
      `${percent(zones.unavailable)} unavailable, ${percent(zones.misleading)} misleading and ` +
      `${percent(zones.hazardous)} hazardous. The last cells hold all that lies beyond.`,
    annotate: (pen, at) => {
      pen.strokeStyle = COLOURS.ink;
      pen.lineWidth = 1;
      pen.beginPath();
      pen.moveTo(...at(0, 0));
      pen.lineTo(...at(end, end));
      pen.stroke();
      pen.setLineDash([4, 4]);
      pen.beginPath();
      pen.moveTo(...at(0, limit));
      pen.lineTo(...at(end, limit));
      pen.moveTo(...at(limit, 0));
      pen.lineTo(...at(limit, limit));
      pen.stroke();
      pen.font = CHART_FONT;
      pen.fillStyle = COLOURS.ink;
      pen.textAlign = "right";
      pen.textBaseline = "bottom";
      pen.fillText("hazardous", ...at(0.98 * end, 0.01 * end));
      pen.fillText("misleading", ...at(0.98 * end, limit + 0.01 * end));
      pen.fillText("unavailable", ...at(0.85 * end, 0.93 * end));
    },
  });
}

/**
 * @param {string} id
 * @param {SweepData} sweep
 * @param {object} surface
 * @param {string} surface.name
 * @param {number[][]} surface.rates
 * @param {(rate: number) => number} surface.classify from good to bad
 * @param {string[]} surface.labels
 * @param {string} surface.caption
 */
function showSweep(id, sweep, { name, rates, classify, labels, caption }) {
  heatmap(byId(id, HTMLElement), {
    labels: ["μLO threshold", "LPPL threshold (m)"],
    x: sweep.occupancy,
    y: sweep.lppl,
    colour: (i, j) => RAMP[classify(rates[i][j])],
    describe: (i, j) =>
      `μLO ${fixed(sweep.occupancy[i], 2)}, LPPL ${fixed(sweep.lppl[j], 1, "m")}: ` +
      `${name} ${percent(rates[i][j])}`,
    keys: [...labels.map((text, i) => key(text, RAMP[i])), key("chosen", COLOURS.ink, "ring")],
    caption,
    annotate: (pen, at) => {
      mark(pen, "ring", "white", ...at(...sweep.chosen), 7.5);
      mark(pen, "ring", COLOURS.ink, ...at(...sweep.chosen), 5);
    },
  });
}
