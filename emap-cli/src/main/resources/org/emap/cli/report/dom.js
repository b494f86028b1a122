"use strict";
/* exported byId, element, terms, table, swatch, key, fixed, percent, count */

// Text reaches the page through these functions only, as text nodes: it is never parsed as markup.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${type.name} #${id}`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className = "", ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * The children of a description list.
 * @param {[string, string][]} pairs
 */
function terms(pairs) {
  return pairs.map(([term, value]) =>
    element("div", "", element("dt", "", term), element("dd", "", value)),
  );
}

/**
 * @param {string} caption
 * @param {string[][]} rows each a label and its values
 */
function table(caption, rows) {
  const lines = rows.map(([label, ...values]) =>
    element("tr", "", element("th", "", label), ...values.map((v) => element("td", "", v))),
  );
  return element("table", "", element("caption", "", caption), ...lines);
}

/**
 * A legend's sample, drawn by the code that draws the map.
 * @param {string} colour
 * @param {Shape} shape
 */
function swatch(colour, shape) {
  const canvas = element("canvas", "swatch");
  [canvas.width, canvas.height] = [32, 28];
  const pen = penOf(canvas);
  pen.scale(2, 2);
  pen.fillStyle = colour;
  if (shape === "area") {
    pen.fillRect(0, 1, 16, 12);
  } else if (shape === "line") {
    pen.fillRect(0, 6, 16, 2.5);
  } else if (shape === "dashes") {
    [0, 6, 12].forEach((x) => pen.fillRect(x, 6.5, 4, 1.5));
  } else {
    mark(pen, shape, colour, 8, 7, 4);
  }
  return canvas;
}

/**
 * One entry of a legend.
 * @param {string} label
 * @param {string} colour
 * @param {Shape} shape
 */
function key(label, colour, shape = "area") {
  return element("li", "", swatch(colour, shape), label);
}

/**
 * @param {number | null} value
 * @param {number} decimals
 * @param {string} unit
 */
function fixed(value, decimals, unit = "") {
  return value === null ? "–" : `${value.toFixed(decimals)} ${unit}`.trim();
}

/** @param {number} share from 0 to 1 */
function percent(share) {
  return fixed(100 * share, 2, "%");
}

/** @param {number} value */
function count(value) {
  return value.toLocaleString("en");
}
