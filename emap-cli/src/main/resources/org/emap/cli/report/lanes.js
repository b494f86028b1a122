"use strict";
/* exported Lanes */

/** Pixels a metre from which lanes are wide enough for their own outlines, and for arrows. */
const OUTLINE_SCALE = 1.2;
const ARROW_SCALE = 1.8;
/** Pixels between arrows. */
const ARROW_SPACING = 110;
/** Least width of a lane, and the reach of a click beside it, in pixels. */
const LEAST_WIDTH = 2.5;
const CLICK_REACH = 6;
const DIMMED = 0.3;
/**
 * How far along its visible part a lit lane is named, so that names side by side do not collide.
 * @type {Partial<Record<string, number>>}
 */
const LABEL_PLACES = { left: 0.2, right: 0.65, oncoming: 0.8 };

/** @typedef {{data: SegmentData, path: Path}} Lane */

/** The map's segments: draws them at their true width and finds the one under a click. */
class Lanes {
  /** @param {SegmentData[]} segments */
  constructor(segments) {
    /** @param {SegmentData} segment */
    const level = ({ heights }) => (heights[0] ?? 0) + (heights[1] ?? 0);
    /** @type {Lane[]} from low to high, so that a bridge covers the road beneath */
    this.all = [...segments]
      .sort((a, b) => level(a) - level(b))
      .map((data) => ({ data, path: new Path(data.path) }));
    this.byId = new Map(this.all.map((lane) => [lane.data.id, lane]));
    this.scheme = LANE_SCHEMES[0];
    /** @type {Lane | undefined} */
    this.selected = undefined;
  }

  bounds() {
    return this.all.reduce((all, lane) => all.extend(lane.path.bounds()), L.latLngBounds([]));
  }

  /**
   * The lane whose centreline is nearest, of those that cover a position.
   * @param {L.LatLng} position
   * @param {L.Map} map
   */
  at(position, map) {
    const point = MERCATOR.project(position);
    const [perUnit, perMetre] = [pixelsPerUnit(map), pixelsPerMetre(map)];
    let found;
    let least = Infinity;
    for (const lane of this.all) {
      const reach = Math.max(CLICK_REACH, (lane.data.width / 2) * perMetre) / perUnit;
      const around = L.bounds(point.subtract([reach, reach]), point.add([reach, reach]));
      const distance = lane.path.box.intersects(around) ? lane.path.distanceTo(point) : Infinity;
      if (distance <= reach && distance <= least) {
        [found, least] = [lane, distance];
      }
    }
    return found;
  }

  /** @param {View} view */
  paint(view) {
    const visible = this.all.filter((lane) => view.box.intersects(lane.path.box));
    if (view.perMetre < OUTLINE_SCALE) {
      this.paintAsLines(view, visible);
    } else {
      for (const lane of visible) {
        paintLane(view, lane, this.scheme.colours[this.scheme.classify(lane.data)], 0);
      }
    }
    if (this.selected) {
      view.pen.save();
      view.pen.globalCompositeOperation = "destination-in";
      view.pen.fillStyle = `rgb(0 0 0 / ${DIMMED})`;
      view.pen.fillRect(0, 0, view.size.x, view.size.y);
      view.pen.restore();
      for (const { lane, colour } of this.lit()) {
        paintLane(view, lane, colour, 2 * LEAST_WIDTH);
      }
    }
  }

  /**
   * Names the lit lanes, so that they are not told apart by colour alone.
   * @param {View} view
   */
  paintLabels(view) {
    for (const { lane, role } of view.perMetre < ARROW_SCALE ? [] : this.lit()) {
      const spots = spotsAlong(view, lane.path, 20).filter(({ x, y }) => view.onScreen(x, y));
      const spot = spots[Math.floor(spots.length * (LABEL_PLACES[role] ?? 0.35))];
      if (spot) {
        view.label(`${role} ${lane.data.id}`.trim(), spot.x, spot.y);
      }
    }
  }

  /** The selected lane's neighbours, then the lane itself. */
  lit() {
    if (!this.selected) {
      return [];
    }
    const neighbours = this.selected.data.links.flatMap(([role, id]) => {
      const lane = this.byId.get(id);
      return lane ? [{ lane, role, colour: LINK_COLOURS[role] }] : [];
    });
    return [...neighbours, { lane: this.selected, role: "", colour: COLOURS.selected }];
  }

  /**
   * From afar, all outlines go beneath all lanes, or they would hide the colours.
   * @param {View} view
   * @param {Lane[]} visible
   */
  paintAsLines(view, visible) {
    view.pen.lineJoin = "bevel";
    for (const outline of [true, false]) {
      for (const { data, path } of visible) {
        const width = Math.max(LEAST_WIDTH, data.width * view.perMetre);
        view.pen.beginPath();
        view.trace(path);
        if (outline) {
          view.stroke(COLOURS.edge, width + 1.5);
        } else {
          view.stroke(this.scheme.colours[this.scheme.classify(data)], width);
        }
      }
    }
    view.pen.lineJoin = "round";
  }
}

/**
 * @param {View} view
 * @param {Lane} lane
 * @param {string} colour
 * @param {number} leastWidth in pixels
 */
function paintLane(view, { data, path }, colour, leastWidth) {
  const { pen } = view;
  const width = Math.max(leastWidth, data.width * view.perMetre);
  pen.beginPath();
  view.trace(path);
  view.stroke(COLOURS.edge, width + 1);
  view.stroke(colour, width - 1);
  if (view.perMetre < ARROW_SCALE) {
    return;
  }
  // A thin line across its start shows where one segment follows another.
  const [x, y] = [view.column(path.x[0]), view.row(path.y[0])];
  const across = Math.atan2(view.row(path.y[1]) - y, view.column(path.x[1]) - x) + Math.PI / 2;
  const [halfX, halfY] = [(Math.cos(across) * width) / 2, (Math.sin(across) * width) / 2];
  pen.beginPath();
  pen.moveTo(x - halfX, y - halfY);
  pen.lineTo(x + halfX, y + halfY);
  view.stroke(COLOURS.edge, 1);
  paintArrows(view, path, colour, width);
}

/**
 * @param {View} view
 * @param {Path} path
 * @param {string} colour of the lane
 * @param {number} width of the lane in pixels
 */
function paintArrows(view, path, colour, width) {
  const { pen } = view;
  const size = Math.min(7, 0.26 * width);
  pen.beginPath();
  for (const { x, y, dx, dy } of spotsAlong(view, path, ARROW_SPACING)) {
    if (!view.beyond(x, y)) {
      pen.moveTo(x - size * (dx + dy), y - size * (dy - dx));
      pen.lineTo(x + 0.4 * size * dx, y + 0.4 * size * dy);
      pen.lineTo(x - size * (dx - dy), y - size * (dy + dx));
    }
  }
  const dark = RAMP.indexOf(colour) > 2 || colour === LINK_COLOURS.front;
  view.stroke(dark ? "white" : COLOURS.muted, Math.max(1, size / 4));
}

/**
 * Evenly spaced pixels along a path, with its unit direction there. A short path gets one.
 * @param {View} view
 * @param {Path} path
 * @param {number} spacing in pixels, roughly
 */
function spotsAlong(view, path, spacing) {
  const edges = Array.from({ length: path.size - 1 }, (_, i) => {
    const [x, y] = [view.column(path.x[i]), view.row(path.y[i])];
    const [dx, dy] = [view.column(path.x[i + 1]) - x, view.row(path.y[i + 1]) - y];
    return { x, y, dx, dy, length: Math.hypot(dx, dy) };
  });
  const total = edges.reduce((sum, edge) => sum + edge.length, 0);
  const step = total / Math.max(1, Math.round(total / spacing));
  const spots = [];
  let next = step / 2;
  for (const { x, y, dx, dy, length } of total < spacing / 6 ? [] : edges) {
    for (; next < length; next += step) {
      const [unitX, unitY] = [dx / length, dy / length];
      spots.push({ x: x + next * unitX, y: y + next * unitY, dx: unitX, dy: unitY });
    }
    next -= length;
  }
  return spots;
}
