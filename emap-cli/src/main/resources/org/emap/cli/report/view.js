"use strict";
/* exported View, penOf, mark, pixelsPerMetre */

/** Pixels around the canvas in which things are still drawn, so that marks are not cut off. */
const OVERDRAW = 40;

/** @param {HTMLCanvasElement} canvas */
function penOf(canvas) {
  const pen = canvas.getContext("2d");
  if (!pen) {
    throw new Error("This browser cannot draw on a canvas");
  }
  return pen;
}

/**
 * Pixels for one unit of Web Mercator.
 * @param {L.Map} map
 */
function pixelsPerUnit(map) {
  return L.CRS.EPSG3857.scale(map.getZoom()) / (2 * MERCATOR.bounds.getTopRight().x);
}

/**
 * Pixels for one metre on the ground, at the centre of the view.
 * @param {L.Map} map
 */
function pixelsPerMetre(map) {
  return pixelsPerUnit(map) / Math.cos((map.getCenter().lat * Math.PI) / 180);
}

/**
 * Draws one point symbol.
 * @param {CanvasRenderingContext2D} pen
 * @param {Shape} shape
 * @param {string} colour
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 */
function mark(pen, shape, colour, x, y, radius) {
  pen.fillStyle = colour;
  // A small dot looks like a square, which is several times quicker to draw.
  if (shape === "square" || (shape === "dot" && radius < 2)) {
    pen.fillRect(x - 0.8 * radius, y - 0.8 * radius, 1.6 * radius, 1.6 * radius);
    return;
  }
  pen.beginPath();
  if (shape === "cross") {
    pen.moveTo(x - radius, y - radius);
    pen.lineTo(x + radius, y + radius);
    pen.moveTo(x - radius, y + radius);
    pen.lineTo(x + radius, y - radius);
  } else if (shape === "triangle") {
    pen.moveTo(x, y - 1.2 * radius);
    pen.lineTo(x + 1.2 * radius, y + radius);
    pen.lineTo(x - 1.2 * radius, y + radius);
  } else {
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  }
  if (shape === "cross" || shape === "ring") {
    pen.strokeStyle = colour;
    pen.lineWidth = Math.max(1, 0.45 * radius);
    pen.stroke();
  } else {
    pen.strokeStyle = "white";
    pen.lineWidth = 1.5;
    pen.stroke();
    pen.fill();
  }
}

/** One painting of a canvas. It leaves out what is off the canvas or smaller than a pixel. */
class View {
  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {L.Map} map
   * @param {L.LatLng} corner the canvas's north-west
   * @param {L.Point} size in pixels
   */
  constructor(pen, map, corner, size) {
    this.pen = pen;
    this.size = size;
    this.origin = MERCATOR.project(corner);
    this.scale = pixelsPerUnit(map);
    this.perMetre = pixelsPerMetre(map);
    this.padding = size.subtract(map.getSize()).divideBy(2);
    this.margin = OVERDRAW + 3 * this.perMetre;
    const reach = this.margin / this.scale;
    this.box = L.bounds(
      this.origin.add([-reach, reach]),
      this.origin.add([size.x / this.scale + reach, -size.y / this.scale - reach]),
    );
  }

  /** @param {number} x in Web Mercator */
  column(x) {
    return (x - this.origin.x) * this.scale;
  }

  /** @param {number} y in Web Mercator */
  row(y) {
    return (this.origin.y - y) * this.scale;
  }

  /**
   * One bit for each side of the canvas that a pixel lies beyond.
   * @param {number} x
   * @param {number} y
   */
  beyond(x, y) {
    const { margin, size } = this;
    return (
      (x < -margin ? 1 : x > size.x + margin ? 2 : 0) |
      (y < -margin ? 4 : y > size.y + margin ? 8 : 0)
    );
  }

  /**
   * Whether a pixel is in the part of the canvas that the reader sees now.
   * @param {number} x
   * @param {number} y
   */
  onScreen(x, y) {
    return L.bounds(this.padding, this.size.subtract(this.padding)).contains([x, y]);
  }

  /**
   * Adds a path's vertices, from `first` to `last`, to the pen's current path.
   * @param {Path} path
   */
  trace(path, first = 0, last = path.size - 1) {
    let [x, y] = [this.column(path.x[first]), this.row(path.y[first])];
    let down = false;
    for (let i = first + 1; i <= last; i++) {
      const nextX = this.column(path.x[i]);
      const nextY = this.row(path.y[i]);
      if (i < last && Math.abs(nextX - x) + Math.abs(nextY - y) < 2) {
        continue;
      }
      const shown = (this.beyond(x, y) & this.beyond(nextX, nextY)) === 0;
      if (shown) {
        if (!down) {
          this.pen.moveTo(x, y);
        }
        this.pen.lineTo(nextX, nextY);
      }
      down = shown;
      x = nextX;
      y = nextY;
    }
  }

  /**
   * Strokes the pen's current path.
   * @param {string} colour
   * @param {number} width in pixels
   */
  stroke(colour, width) {
    this.pen.strokeStyle = colour;
    this.pen.lineWidth = width;
    this.pen.stroke();
  }

  /**
   * Marks a path's vertices, at most one in each cell of a mark's radius.
   * @param {Path} path
   * @param {Shape} shape
   * @param {string} colour
   * @param {number} radius in pixels
   * @param {(vertex: number) => boolean} wanted
   */
  marks(path, shape, colour, radius, wanted = () => true) {
    const across = Math.ceil(this.size.x / radius) + 1;
    const taken = new Uint8Array(across * (Math.ceil(this.size.y / radius) + 1));
    for (let i = 0; i < path.size; i++) {
      const x = this.column(path.x[i]);
      const y = this.row(path.y[i]);
      const cell = Math.floor(y / radius) * across + Math.floor(x / radius);
      if (x >= 0 && x <= this.size.x && y >= 0 && y <= this.size.y && !taken[cell] && wanted(i)) {
        taken[cell] = 1;
        mark(this.pen, shape, colour, x, y, radius);
      }
    }
  }

  /**
   * Text with a white halo.
   * @param {string} text
   * @param {number} x
   * @param {number} y
   */
  label(text, x, y) {
    const { pen } = this;
    pen.font = `600 12px ${FONT}`;
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    pen.strokeStyle = "white";
    pen.lineWidth = 4;
    pen.strokeText(text, x, y);
    pen.fillStyle = COLOURS.ink;
    pen.fillText(text, x, y);
  }
}
