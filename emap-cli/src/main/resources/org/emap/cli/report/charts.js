"use strict";
/* exported axis, chart, heatmap */

const CHART_FONT = `11px ${FONT}`;
const HEATMAP_HEIGHT = 330;

/**
 * @param {string | undefined} label
 * @param {uPlot.Axis} more
 * @returns {uPlot.Axis}
 */
function axis(label, more = {}) {
  return {
    label,
    labelSize: 18,
    font: CHART_FONT,
    labelFont: CHART_FONT,
    stroke: COLOURS.muted,
    size: 34,
    gap: 3,
    grid: { stroke: COLOURS.grid, width: 1 },
    ticks: { stroke: COLOURS.grid, width: 1, size: 4 },
    values: (_, ticks) => ticks.map(count),
    ...more,
  };
}

/**
 * A chart that keeps the width of its container.
 * @param {HTMLElement} container
 * @param {Omit<uPlot.Options, "width">} options
 * @param {uPlot.AlignedData} data
 */
function chart(container, options, data) {
  const size = () => ({ width: container.clientWidth, height: options.height });
  const plot = new uPlot({ legend: { show: false }, ...options, ...size() }, data, container);
  new ResizeObserver(() => plot.setSize(size())).observe(container);
  return plot;
}

/**
 * @typedef {object} Heatmap
 * @property {[string, string]} labels of the x and the y axis
 * @property {number[]} x centres of the cells, evenly spaced
 * @property {number[]} y
 * @property {(i: number, j: number) => string | undefined} colour of a cell, if it has one
 * @property {(i: number, j: number) => string} describe a cell under the pointer
 * @property {HTMLElement[]} keys
 * @property {string} caption
 * @property {(pen: CanvasRenderingContext2D, at: ToPixel) => void} annotate in CSS pixels
 */

/** @typedef {(x: number, y: number) => [number, number]} ToPixel */

/**
 * A grid of coloured cells with a legend, and a line that reads out the cell under the pointer.
 * @param {HTMLElement} container
 * @param {Heatmap} map
 */
function heatmap(container, map) {
  const [stepX, stepY] = [map.x[1] - map.x[0], map.y[1] - map.y[0]];
  /** @type {(centres: number[], step: number) => [number, number]} */
  const extent = (centres, step) => [centres[0] - step / 2, centres[centres.length - 1] + step / 2];
  const idle = "Point at a cell to read it.";
  const readout = element("p", "", idle);

  /** @param {uPlot} plot */
  const draw = (plot) => {
    const pen = plot.ctx;
    /** @type {ToPixel} */
    const device = (x, y) => [
      Math.round(plot.valToPos(x, "x", true)),
      Math.round(plot.valToPos(y, "y", true)),
    ];
    pen.save();
    map.x.forEach((x, i) =>
      map.y.forEach((y, j) => {
        const colour = map.colour(i, j);
        if (colour) {
          const [left, top] = device(x - stepX / 2, y + stepY / 2);
          const [right, bottom] = device(x + stepX / 2, y - stepY / 2);
          pen.fillStyle = colour;
          pen.fillRect(left, top, right - left + 1, bottom - top + 1);
        }
      }),
    );
    pen.scale(uPlot.pxRatio, uPlot.pxRatio);
    map.annotate(pen, (x, y) => {
      const [column, row] = device(x, y);
      return [column / uPlot.pxRatio, row / uPlot.pxRatio];
    });
    pen.restore();
  };

  /** @param {uPlot} plot */
  const read = (plot) => {
    const { left = -1, top = -1 } = plot.cursor;
    const i = Math.round((plot.posToVal(left, "x") - map.x[0]) / stepX);
    const j = Math.round((plot.posToVal(top, "y") - map.y[0]) / stepY);
    readout.textContent = left >= 0 && i in map.x && j in map.y ? map.describe(i, j) : idle;
  };

  chart(
    container,
    {
      height: HEATMAP_HEIGHT,
      padding: [10, 10, 0, 0],
      scales: {
        x: { time: false, range: extent(map.x, stepX) },
        y: { range: extent(map.y, stepY) },
      },
      axes: [axis(map.labels[0], { size: 22 }), axis(map.labels[1])],
      series: [{}, { paths: () => null, points: { show: false } }],
      cursor: { drag: { x: false }, points: { show: false } },
      hooks: { draw: [draw], setCursor: [read] },
    },
    [extent(map.x, stepX), extent(map.y, stepY)],
  );
  container.append(element("ul", "keys", ...map.keys), readout, element("p", "hint", map.caption));
}
