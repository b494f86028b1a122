"use strict";
/* exported changeOverlays, listChanges */

/** @type {Partial<Record<string, string>>} */
const CHANGE_COLOURS = {
  added: "#007a5a",
  moved: "#0072b2",
  divided: "#997700",
  removed: "#aa3377",
  contradicted: "#d55e00",
};

/** Of one kind, so that a thousand moved segments cannot push a contradiction off the list. */
const MAX_LISTED_CHANGES = 200;

/**
 * @param {ChangeData[]} changes
 * @returns {[string, ChangeData[]][]} the rarest kind first
 */
function changesByKind(changes) {
  return [...new Set(changes.map(({ kind }) => kind))]
    .map(
      (kind) =>
        /** @type {[string, ChangeData[]]} */ ([
          kind,
          changes.filter((change) => change.kind === kind),
        ]),
    )
    .sort((a, b) => a[1].length - b[1].length);
}

/**
 * @param {ChangeData[]} changes
 * @returns {Overlay[]}
 */
function changeOverlays(changes) {
  return changesByKind(changes)
    .reverse()
    .map(([kind, alike]) => {
      const colour = CHANGE_COLOURS[kind] ?? COLOURS.ink;
      const paths = alike.map(({ path }) => new Path(path));
      /** @param {View} view */
      const paint = (view) => {
        view.pen.beginPath();
        paths.forEach((path) => view.trace(path));
        view.stroke(colour, 3);
        paths
          .filter((path) => path.size === 1)
          .forEach((path) => view.marks(path, "ring", colour, 5));
      };
      return {
        label: `${kind} (${count(alike.length)})`,
        colour,
        shape: "line",
        visible: true,
        paint,
      };
    });
}

/**
 * @param {ChangeData[]} changes
 * @param {Inspector} inspector
 */
function listChanges(changes, inspector) {
  const items = changesByKind(changes)
    .flatMap(([, alike]) => alike.slice(0, MAX_LISTED_CHANGES))
    .map(({ kind, ids, message, path }) => {
      const button = element(
        "button",
        "info",
        element("strong", "", kind),
        ` · ${ids.join(", ")}`,
        element("span", "hint", message),
      );
      button.addEventListener("click", () => {
        inspector.select(inspector.lanes.byId.get(ids[0]));
        inspector.map.fire("lookelsewhere");
        inspector.map.fitBounds(new Path(path).bounds().pad(0.4), {
          maxZoom: LANE_ZOOM,
          animate: false,
        });
        button.scrollIntoView({ block: "nearest" });
      });
      return element("li", "", button);
    });
  byId("changes", HTMLElement).replaceChildren(...items);
}
