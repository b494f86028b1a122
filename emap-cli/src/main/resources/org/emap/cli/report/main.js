"use strict";

/**
 * Shows the parts of the page for which there is data. Charts measure their containers, so this
 * comes before them.
 * @param {ReportData} report
 */
function layOut({ notes, map, findings, survey, changes, drive, evaluation }) {
  const parts = { survey, changes, drive, evaluation, sweep: evaluation?.sweep };
  for (const [name, data] of Object.entries(parts)) {
    for (const part of document.querySelectorAll(`[data-needs="${name}"]`)) {
      part.toggleAttribute("hidden", !data);
    }
  }
  const length = map.segments.reduce((sum, segment) => sum + segment.curve[5], 0);
  byId("headline", HTMLElement).append(
    ...terms([
      ["Lanes", fixed(length / 1000, 1, "km")],
      ["Segments", count(map.segments.length)],
      ["Map errors", count(findings.error)],
      ...(evaluation?.headline ?? []),
    ]),
  );
  const list = byId("notes", HTMLElement);
  list.append(...notes.map((note) => element("li", "", note)));
  list.hidden = notes.length === 0;
  const counts = [
    [findings.error, "error", "errors"],
    [findings.warning, "warning", "warnings"],
    [findings.info, "info", "info"],
  ].flatMap(([n, one, many]) => (n ? [`${count(Number(n))} ${n === 1 ? one : many}`] : []));
  byId("finding-count", HTMLElement).textContent = counts.join(", ") || "none";
  byId("frame", HTMLElement).textContent = `Segment parameters are in the plane ${map.plane}`;
}

/** @param {ReportData} report */
function showReport(report) {
  layOut(report);
  const lanes = new Lanes(report.map.segments);
  const drive = report.drive && new Drive(report.drive);
  const ofSurvey = report.survey ? surveyOverlays(report.survey, !drive) : [];
  const ofChanges = changeOverlays(report.changes ?? []);
  const ofDrive = drive?.overlays() ?? [];

  const map = L.map("map", { maxZoom: MAX_ZOOM, zoomSnap: 0.25, wheelPxPerZoomLevel: 90 });
  new ResizeObserver(() => map.invalidateSize()).observe(map.getContainer());
  map.attributionControl.setPrefix(false);
  L.control.scale({ imperial: false, maxWidth: 140 }).addTo(map);
  /** @param {L.LatLngBounds} bounds */
  const fit = (bounds) =>
    map.fitBounds(bounds, { padding: [24, 24], maxZoom: LANE_ZOOM, animate: false });
  const whole = lanes.all.length ? lanes.bounds() : L.latLngBounds([0, 0], [0, 0]);
  fit(whole);
  if (drive) {
    // One wild position must not shrink the map to a speck.
    fit(whole.pad(1).contains(drive.track.path.bounds()) ? drive.track.path.bounds() : whole);
  }
  byId("show-map", HTMLButtonElement).addEventListener("click", () => {
    map.fire("lookelsewhere");
    fit(whole);
  });

  const canvas = new CanvasLayer(map, (view) => {
    lanes.paint(view);
    for (const overlay of [...ofSurvey, ...ofChanges, ...ofDrive].filter(
      ({ visible }) => visible,
    )) {
      overlay.paint(view);
    }
    lanes.paintLabels(view);
  });
  const repaint = () => canvas.repaint();
  offerSchemes(lanes, repaint);
  offerOverlays("survey-layers", ofSurvey, repaint);
  offerOverlays("drive-layers", ofDrive, repaint);
  offerOverlays("change-layers", ofChanges, repaint);
  offerBackground(map);
  const inspector = new Inspector(map, lanes, repaint);
  inspector.list(report.findings.listed);
  listChanges(report.changes ?? [], inspector);
  if (drive) {
    new Player(map, drive, repaint);
  }
  if (report.survey) {
    showSurvey(report.survey);
  }
  if (report.evaluation) {
    showEvaluation(report.evaluation);
  }
}

showReport(JSON.parse(byId("data", HTMLScriptElement).text));
