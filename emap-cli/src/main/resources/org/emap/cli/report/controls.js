"use strict";
/* exported offerSchemes, offerOverlays, offerBackground, MAX_ZOOM */

/** About 1 cm a pixel. */
const MAX_ZOOM = 23;
const OSM_TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
const OSM_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

/**
 * @param {Lanes} lanes
 * @param {() => void} repaint
 */
function offerSchemes(lanes, repaint) {
  const choice = byId("colour-by", HTMLSelectElement);
  const apply = () => {
    lanes.scheme = LANE_SCHEMES[choice.selectedIndex];
    const { labels, colours } = lanes.scheme;
    byId("legend", HTMLElement).replaceChildren(...labels.map((text, i) => key(text, colours[i])));
    repaint();
  };
  choice.append(...LANE_SCHEMES.map(({ name }) => element("option", "", name)));
  choice.addEventListener("change", apply);
  apply();
}

/**
 * @param {string} id of the list
 * @param {Overlay[]} overlays
 * @param {() => void} repaint
 */
function offerOverlays(id, overlays, repaint) {
  for (const overlay of overlays) {
    const box = element("input");
    box.type = "checkbox";
    box.checked = overlay.visible;
    box.addEventListener("change", () => {
      overlay.visible = box.checked;
      repaint();
    });
    const label = element("label", "", box, swatch(overlay.colour, overlay.shape), overlay.label);
    byId(id, HTMLElement).append(element("li", "", label));
  }
}

/**
 * The page's only use of the network, and only while its box is ticked.
 * @param {L.Map} map
 */
function offerBackground(map) {
  const box = byId("background", HTMLInputElement);
  const address = byId("tiles", HTMLInputElement);
  /** @type {L.TileLayer | undefined} */
  let tiles;
  const apply = () => {
    tiles?.remove();
    if (box.checked) {
      tiles = L.tileLayer(address.value, {
        attribution: address.value === OSM_TILES ? OSM_CREDIT : undefined,
        maxNativeZoom: 19,
        maxZoom: MAX_ZOOM,
        opacity: 0.6,
      }).addTo(map);
    }
  };
  address.value = OSM_TILES;
  box.addEventListener("change", apply);
  address.addEventListener("change", apply);
}
