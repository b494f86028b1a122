"use strict";
/* exported Car */

/** A car's outline as metres ahead and to the right, and the least pixels a metre it is drawn at. */
const CAR_OUTLINE = [
  [2.3, 0],
  [1.3, 0.9],
  [-2.1, 0.9],
  [-2.1, -0.9],
  [1.3, -0.9],
];
const LEAST_CAR_SCALE = 5;

/** The car with its protection circle on the map, and the panel that says where it is. */
class Car {
  /**
   * @param {L.Map} map
   * @param {Drive} drive
   */
  constructor(map, drive) {
    this.map = map;
    this.drive = drive;
    const still = { interactive: false, weight: 2 };
    this.body = L.polygon([], { ...still, color: COLOURS.ink, weight: 1.5, className: "car" });
    this.body.setStyle({ fillColor: "white", fillOpacity: 0.75 }).addTo(map);
    this.circle = L.circle([0, 0], { ...still, radius: 0, className: "protection" }).addTo(map);
    this.truth = L.circleMarker([0, 0], { ...still, radius: 3.5, color: "white", weight: 1 });
    this.truth.setStyle({ fillColor: COLOURS.truth, fillOpacity: 1 });
    map.on("zoomend", () => this.show());
  }

  position() {
    return toLatLng(this.drive.track.at(this.drive.time));
  }

  show() {
    const row = lastAtOrBefore(this.drive.data.time, this.drive.time);
    this.draw(row);
    this.describe(row);
  }

  /** @param {number} row */
  draw(row) {
    const { data, track, time } = this.drive;
    const centre = track.at(time);
    const heading = ((data.heading[row] ?? 0) * Math.PI) / 180;
    const [east, north] = [Math.sin(heading), Math.cos(heading)];
    const scale = Math.max(LEAST_CAR_SCALE, pixelsPerMetre(this.map)) / pixelsPerUnit(this.map);
    this.body.setLatLngs(
      CAR_OUTLINE.map(([ahead, right]) => {
        const corner = L.point(ahead * east + right * north, ahead * north - right * east);
        return toLatLng(centre.add(corner.multiplyBy(scale)));
      }),
    );
    this.circle
      .setLatLng(toLatLng(centre))
      .setRadius(data.lppl[row] ?? 0)
      .setStyle({ color: data.alarm[row] ? COLOURS.danger : COLOURS.track });
    const truth = this.drive.truthAt(time);
    if (truth) {
      this.truth.setLatLng(toLatLng(truth)).addTo(this.map);
    } else {
      this.truth.remove();
    }
  }

  /** @param {number} row */
  describe(row) {
    const { drive } = this;
    const { data } = drive;
    const segment = data.segment[row];
    byId("status-lane", HTMLElement).textContent =
      segment === null ? "off the map" : `lane ${data.lane[row]} of ${data.lanes[row]}`;
    const alarm = byId("status-alarm", HTMLElement);
    alarm.textContent = data.alarm[row] ? "ALARM" : "no alarm";
    alarm.classList.toggle("on", data.alarm[row] === 1);
    const wrong = drive.within("mismatch", data.time[row]) ? " (mismatch)" : "";
    /** @type {[string, string][]} */
    const values = [
      ["Segment", fixed(segment, 0) + wrong],
      ["μLO", fixed(data.occupancy[row], 2)],
      ["LPPL", fixed(data.lppl[row], 2, "m")],
    ];
    if (data.error) {
      values.push(["Error", fixed(data.error[row], 2, "m")]);
    }
    values.push(["GNSS", drive.within("outage", data.time[row]) ? "outage" : "received"]);
    byId("status-values", HTMLElement).replaceChildren(...terms(values));
  }
}
