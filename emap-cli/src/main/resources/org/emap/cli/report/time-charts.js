"use strict";
/* exported TimeCharts */

/** @type {{kind: keyof DriveData["spans"], label: string, colour: string}[]} */
const SHADES = [
  { kind: "outage", label: "GNSS outage", colour: COLOURS.unseen },
  { kind: "alarm", label: "Alarm", colour: COLOURS.alarm },
  { kind: "mismatch", label: "Mismatch", colour: COLOURS.mismatch },
];
/** Each kind of span also has its own strip above the chart, this many pixels high. */
const STRIP = 4;
/** Least pixels between time ticks; the same in both charts, so that their grids line up. */
const TICK_SPACING = 70;
const METRE_TICKS = [0, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000];

/** Error against LPPL, and μLO, over one shared time axis. */
class TimeCharts {
  /**
   * @param {DriveData} drive
   * @param {(time: number) => void} seek called on a click
   */
  constructor(drive, seek) {
    this.drive = drive;
    this.time = 0;
    /** @type {{plot: uPlot, playhead: HTMLElement}[]} */
    this.charts = [];
    const errors = drive.error ? [drive.error] : [];
    this.add("error-chart", seek, [drive.lppl, ...errors], {
      padding: [SHADES.length * STRIP + 2, 22, 6, 0],
      // Linear below a metre and logarithmic above: a start-up peak would flatten all the rest.
      scales: { y: { distr: 4, asinh: 1, range: (_, __, top) => [0, 1.1 * Math.max(1, top)] } },
      axes: [axis(undefined, { size: 0, space: TICK_SPACING, values: () => [] }), metreAxis()],
      series: [{}, line(COLOURS.track, 1.5), ...errors.map(() => line(COLOURS.danger, 1))],
    });
    this.add("occupancy-chart", seek, [drive.occupancy], {
      padding: [6, 22, 0, 0],
      scales: { y: { range: [0, 1.04] } },
      axes: [
        axis(undefined, {
          size: 24,
          space: TICK_SPACING,
          values: (_, t) => t.map((s) => `${count(s)} s`),
        }),
        axis("μLO", { splits: () => [0, 0.5, 1] }),
      ],
      series: [{}, line(COLOURS.fix, 1.5)],
    });
    byId("chart-keys", HTMLElement).append(
      ...errors.map(() => key("Error", COLOURS.danger, "line")),
      key("LPPL", COLOURS.track, "line"),
      key("μLO", COLOURS.fix, "line"),
      ...SHADES.filter(({ kind }) => drive.error || kind !== "mismatch").map((shade) =>
        key(shade.label, shade.colour),
      ),
    );
  }

  /** @param {number} time */
  show(time) {
    this.time = time;
    for (const { plot, playhead } of this.charts) {
      const { min = 0, max = 0 } = plot.scales.x;
      playhead.hidden = time < min || time > max;
      playhead.style.left = `${(100 * (time - min)) / (max - min)}%`;
    }
  }

  /**
   * @param {string} id
   * @param {(time: number) => void} seek
   * @param {(number | null)[][]} columns
   * @param {Omit<uPlot.Options, "width" | "height">} options
   */
  add(id, seek, columns, options) {
    const strips = this.charts.length === 0;
    const plot = chart(
      byId(id, HTMLElement),
      {
        ...options,
        height: byId(id, HTMLElement).clientHeight,
        scales: { ...options.scales, x: { time: false } },
        cursor: { y: false, points: { show: false }, sync: { key: "time" }, drag: { dist: 4 } },
        hooks: {
          drawClear: [(drawn) => this.shade(drawn, strips)],
          draw: [() => this.show(this.time)],
        },
      },
      [this.drive.time, ...columns],
    );
    // uPlot swallows the click that ends a drag, so this sees plain clicks only.
    plot.over.addEventListener("click", (event) =>
      seek(plot.posToVal(event.clientX - plot.over.getBoundingClientRect().left, "x")),
    );
    const playhead = element("div", "playhead");
    plot.over.append(playhead);
    this.charts.push({ plot, playhead });
  }

  /**
   * @param {uPlot} plot
   * @param {boolean} strips
   */
  shade(plot, strips) {
    const { ctx: pen, bbox: box } = plot;
    const strip = STRIP * uPlot.pxRatio;
    pen.save();
    SHADES.forEach(({ kind, colour }, level) => {
      pen.fillStyle = colour;
      for (const [from, to] of this.drive.spans[kind]) {
        const left = Math.max(box.left, plot.valToPos(from, "x", true));
        const right = Math.min(box.left + box.width, plot.valToPos(to, "x", true));
        if (right >= left) {
          pen.globalAlpha = 0.22;
          pen.fillRect(left, box.top, right - left, box.height);
          pen.globalAlpha = strips ? 1 : 0;
          pen.fillRect(left, level * strip, Math.max(1, right - left), strip);
        }
      }
    });
    pen.restore();
  }
}

/**
 * @param {string} stroke
 * @param {number} width
 * @returns {uPlot.Series}
 */
function line(stroke, width) {
  return { stroke, width, points: { show: false } };
}

function metreAxis() {
  return axis("metres", {
    splits: (_, __, ___, top) => {
      const ticks = METRE_TICKS.filter((tick) => tick <= top);
      return ticks.length > 6 ? ticks.filter((_, i) => i % 2 === 0) : ticks;
    },
    filter: (_, ticks) => ticks,
  });
}
