"use strict";
/* exported Inspector, LANE_ZOOM */

/** Leaflet's zoom at which single lanes are easy to see: about 10 pixels a metre. */
const LANE_ZOOM = 20;

/** The side panel's selected segment, its search box, and the list of findings. */
class Inspector {
  /**
   * @param {L.Map} map
   * @param {Lanes} lanes
   * @param {() => void} repaint
   */
  constructor(map, lanes, repaint) {
    this.map = map;
    this.lanes = lanes;
    this.repaint = repaint;
    this.panel = byId("segment", HTMLElement);
    this.pin = L.circleMarker([0, 0], {
      radius: 16,
      color: COLOURS.ink,
      fill: false,
      interactive: false,
      className: "pin",
    });
    map.on("click", (event) => this.select(lanes.at(event.latlng, map)));
    byId("find", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.find(byId("find-id", HTMLInputElement).value.trim());
    });
    this.select(undefined);
  }

  /** @param {string} id as typed */
  find(id) {
    const lane = id === "" ? undefined : this.lanes.byId.get(Number(id));
    this.select(lane);
    if (lane) {
      this.map.fire("lookelsewhere");
      this.map.fitBounds(lane.path.bounds().pad(0.4), { maxZoom: LANE_ZOOM, animate: false });
    } else if (id !== "") {
      this.panel.replaceChildren(element("p", "", `The map has no segment ${id}.`));
    }
  }

  /** @param {Lane | undefined} lane */
  select(lane) {
    this.lanes.selected = lane;
    this.pin.remove();
    this.repaint();
    if (!lane) {
      this.panel.replaceChildren(
        element("p", "hint", "Click a lane to see its parameters and neighbours."),
      );
      return;
    }
    const { data } = lane;
    this.panel.replaceChildren(
      element("h3", "", `Segment ${data.id}: lane ${data.lane} of ${data.lanes}`),
      element("dl", "", ...terms(parametersOf(data))),
      ...(data.attributes ? [element("dl", "attributes", ...terms(data.attributes))] : []),
      element("ul", "", ...Object.entries(LINK_COLOURS).map((kind) => this.links(data, ...kind))),
    );
  }

  /**
   * @param {SegmentData} segment
   * @param {string} kind
   * @param {string} colour
   */
  links(segment, kind, colour) {
    const buttons = segment.links
      .filter((link) => link[0] === kind)
      .map(([, id, from, to]) => {
        const button = element("button", "", String(id));
        if (kind !== "front") {
          button.title = `Alongside from station ${fixed(from, 1)} to ${fixed(to, 1, "m")}`;
        }
        button.addEventListener("click", () => this.find(String(id)));
        return button;
      });
    const targets = buttons.length ? buttons : [element("span", "hint", "none")];
    return element("li", kind, swatch(colour, "area"), element("span", "kind", kind), ...targets);
  }

  /** @param {FindingData[]} findings */
  list(findings) {
    const items = findings.map(({ severity, name, message, segment, position }) => {
      const button = element(
        "button",
        severity,
        element("strong", "", name),
        ` · ${severity} · segment ${segment}`,
        element("span", "hint", message),
      );
      button.addEventListener("click", () => {
        const place = new Path(position).bounds().getCenter();
        this.select(this.lanes.byId.get(segment));
        this.map.fire("lookelsewhere");
        this.map.setView(place, LANE_ZOOM, { animate: false });
        this.pin.setLatLng(place).addTo(this.map);
        // The segment's parameters have opened above the list and pushed it down.
        button.scrollIntoView({ block: "nearest" });
      });
      return element("li", "", button);
    });
    byId("findings", HTMLElement).replaceChildren(...items);
  }
}

/**
 * @param {SegmentData} segment
 * @returns {[string, string][]}
 */
function parametersOf(segment) {
  const [x0, y0, tau0, kappa0, rate, length] = segment.curve;
  const spread = segment.spread ? `, spread ${fixed(segment.spread, 2, "m")}` : "";
  const radius = 1 / greatestCurvature(segment);
  return [
    ["Length, width", `${fixed(length, 2, "m")}, ${fixed(segment.width, 2, "m")}`],
    ["Start x₀, y₀", `${fixed(x0, 3)}, ${fixed(y0, 3, "m")}`],
    ["Direction τ₀", fixed(tau0, 5, "rad")],
    ["Curvature κ₀", `${kappa0.toExponential(3)} /m`],
    ["Curvature rate c", `${rate.toExponential(3)} /m²`],
    ["Least radius", radius > 1e5 ? "straight" : fixed(radius, 0, "m")],
    ["Height", `${fixed(segment.heights[0], 2)} to ${fixed(segment.heights[1], 2, "m")}`],
    ["Passes", `${segment.passes}${spread}${segment.handWork ? ", hand work" : ""}`],
    ["Fit deviation", fixed(100 * segment.deviation, 1, "cm")],
  ];
}
