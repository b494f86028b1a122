"use strict";
/* exported CanvasLayer */

/** Share of the map's size that is painted beyond each side, so that a pan needs no repaint. */
const PADDING = 0.25;

/**
 * One canvas for everything that does not move. Leaflet's own vector layers keep an object for
 * each line and point, which is too slow for a large map, and cannot give a width in metres.
 */
class CanvasLayer {
  /**
   * @param {L.Map} map with its view set
   * @param {(view: View) => void} paint
   */
  constructor(map, paint) {
    this.map = map;
    this.paint = paint;
    this.canvas = element("canvas", "leaflet-zoom-animated");
    this.canvas.style.position = "absolute";
    this.painted = map.getBounds();
    this.pending = false;
    const pane = map.createPane("canvas");
    // Between Leaflet's tiles (200) and its vector layers (400), which hold the car.
    pane.style.zIndex = "300";
    pane.append(this.canvas);

    // A jump fires both events, and either makes the painting wrong at once.
    let shown = "";
    map.on("viewreset zoomend", () => {
      const view = `${map.getZoom()} ${map.getPixelOrigin()}`;
      if (view !== shown) {
        shown = view;
        this.repaintNow();
      }
    });
    map.on("move resize", () => {
      if (!this.painted.contains(map.getBounds())) {
        this.repaint();
      }
    });
    map.on("zoomanim", (event) => this.stretch(event.center, event.zoom));
    this.repaint();
  }

  /** Paints before the next frame, once however often it is asked. */
  repaint() {
    if (!this.pending) {
      this.pending = true;
      requestAnimationFrame(() => {
        this.pending = false;
        this.repaintNow();
      });
    }
  }

  repaintNow() {
    const { map, canvas } = this;
    const padding = map.getSize().multiplyBy(PADDING).round();
    const size = map.getSize().add(padding.multiplyBy(2));
    const corner = map.containerPointToLayerPoint(padding.multiplyBy(-1));
    this.painted = L.latLngBounds(
      map.layerPointToLatLng(corner),
      map.layerPointToLatLng(corner.add(size)),
    );
    L.DomUtil.setPosition(canvas, corner);
    canvas.width = size.x * devicePixelRatio;
    canvas.height = size.y * devicePixelRatio;
    canvas.style.width = `${size.x}px`;
    canvas.style.height = `${size.y}px`;
    const pen = penOf(canvas);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.lineJoin = "round";
    this.paint(new View(pen, map, this.painted.getNorthWest(), size));
  }

  /**
   * Lets the last painting follow a zoom's animation.
   * @param {L.LatLng} centre
   * @param {number} zoom
   */
  stretch(centre, zoom) {
    const { map } = this;
    const fromCentre = map
      .project(this.painted.getNorthWest(), zoom)
      .subtract(map.project(centre, zoom));
    const corner = map.containerPointToLayerPoint(map.getSize().divideBy(2).add(fromCentre));
    L.DomUtil.setTransform(this.canvas, corner, map.getZoomScale(zoom, map.getZoom()));
  }
}
