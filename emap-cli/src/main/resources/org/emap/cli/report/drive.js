"use strict";
/* exported Drive */

/** A line is broken where its samples are this many usual steps apart. */
const GAP_STEPS = 10;
/** Pixels a metre from which the drive is drawn in full detail. */
const DETAIL_SCALE = 3;
/** Seconds either side of the car that stand out from other laps, and the opacity of those. */
const FOCUS = 45;
const OUT_OF_FOCUS = 0.2;

/** Positions with their times. */
class Trail {
  /** @param {TrailData} data */
  constructor({ time, path }) {
    this.time = time;
    this.path = new Path(path);
    const steps = Float64Array.from(time.slice(1), (next, i) => next - time[i]).sort();
    /** @type {Span[]} the stretches without a gap */
    this.spans = [];
    time.forEach((at, i) => {
      if (i === 0 || at - time[i - 1] > GAP_STEPS * steps[steps.length >> 1]) {
        this.spans.push([at, at]);
      }
      this.spans[this.spans.length - 1][1] = at;
    });
  }

  /** @param {number} time */
  at(time) {
    return this.path.at(this.time, time);
  }

  /**
   * Starts the pen's path with the parts of some spans that lie within a time.
   * @param {View} view
   * @param {Span[]} spans
   * @param {Span} during
   */
  trace(view, spans, during) {
    view.pen.beginPath();
    for (const span of spans) {
      const [from, to] = [Math.max(span[0], during[0]), Math.min(span[1], during[1])];
      if (from < to) {
        view.trace(this.path, lastAtOrBefore(this.time, from), lastAtOrBefore(this.time, to));
      }
    }
  }
}

/** The track, the truth and the fixes, and how they are drawn on the map. */
class Drive {
  /** @param {DriveData} data */
  constructor(data) {
    this.data = data;
    this.track = new Trail(data);
    this.truth = data.truth && new Trail(data.truth);
    this.duration = data.time[data.time.length - 1];
    /** The car's time, and the time that the painting is centred on, which follows in steps. */
    this.time = 0;
    this.focus = 0;
  }

  /**
   * Moves the car, and says whether that was so far that the drive must be painted again.
   * @param {number} time
   */
  moveTo(time) {
    this.time = time;
    const stale = Math.abs(time - this.focus) > FOCUS / 3;
    this.focus = stale ? time : this.focus;
    return stale;
  }

  /**
   * @param {keyof DriveData["spans"]} kind
   * @param {number} time
   */
  within(kind, time) {
    return this.data.spans[kind].some(([from, to]) => from <= time && time < to);
  }

  /**
   * Where the car really was, unless the truth has a gap there.
   * @param {number} time
   */
  truthAt(time) {
    const known = this.truth?.spans.some(([from, to]) => from <= time && time <= to);
    return known ? this.truth?.at(time) : undefined;
  }

  /** From the lowest to the topmost. */
  overlays() {
    const { spans, fixes } = this.data;
    return [
      ...this.line("Alarm", COLOURS.alarm, 11, spans.alarm),
      ...this.line("Track", COLOURS.track, 4, this.track.spans),
      ...this.line("Mismatch", COLOURS.mismatch, 6, spans.mismatch),
      ...this.truthLine(),
      ...this.marks("Masked fix", COLOURS.unseen, "ring", fixes?.unseen),
      ...this.marks("Fix", COLOURS.fix, "dot", fixes?.used),
      ...this.marks("Rejected fix", COLOURS.danger, "cross", fixes?.rejected),
    ];
  }

  /**
   * Close to the car, other laps are faint: otherwise no one could tell which fix is this lap's.
   * @param {string} label
   * @param {string} colour
   * @param {Shape} shape
   * @param {(view: View, during: Span, close: boolean) => void} paintPart
   * @returns {Overlay}
   */
  overlay(label, colour, shape, paintPart) {
    /** @param {View} view */
    const paint = (view) => {
      const close = view.perMetre >= DETAIL_SCALE;
      /** @type {Span} */
      const around = [this.focus - FOCUS, this.focus + FOCUS];
      const focused = close && view.box.contains(this.track.at(this.time));
      view.pen.globalAlpha = focused ? OUT_OF_FOCUS : 1;
      paintPart(view, [-Infinity, Infinity], close);
      view.pen.globalAlpha = 1;
      if (focused) {
        paintPart(view, around, close);
      }
    };
    return { label, colour, shape, visible: true, paint };
  }

  /**
   * @param {string} label
   * @param {string} colour
   * @param {number} width in pixels, close up
   * @param {Span[]} spans the parts of the track to draw
   */
  line(label, colour, width, spans) {
    const overlay = this.overlay(label, colour, "line", (view, during, close) => {
      this.track.trace(view, spans, during);
      if (close && colour === COLOURS.track) {
        // It would vanish on the ramp's dark end.
        view.stroke("white", width + 1);
      }
      view.stroke(colour, close ? width : width / 2);
    });
    return spans.length ? [overlay] : [];
  }

  /** Dashed on white, so that it shows on the track and on any lane. */
  truthLine() {
    const { truth } = this;
    if (!truth) {
      return [];
    }
    const overlay = this.overlay("Truth", COLOURS.truth, "dashes", (view, during, close) => {
      truth.trace(view, truth.spans, during);
      if (close) {
        view.stroke("white", 1.3);
        view.pen.setLineDash([5, 4]);
      }
      view.stroke(COLOURS.truth, close ? 1.3 : 0.6);
      view.pen.setLineDash([]);
    });
    return [overlay];
  }

  /**
   * @param {string} label
   * @param {string} colour
   * @param {Shape} shape
   * @param {TrailData | undefined} fixes
   */
  marks(label, colour, shape, fixes) {
    if (!fixes?.time.length) {
      return [];
    }
    const path = new Path(fixes.path);
    const radius = shape === "cross" ? 4 : 3;
    const overlay = this.overlay(label, colour, shape, (view, [from, to], close) => {
      const during = (/** @type {number} */ i) => from <= fixes.time[i] && fixes.time[i] <= to;
      view.marks(path, shape, colour, close ? radius : radius / 3, during);
    });
    return [overlay];
  }
}
