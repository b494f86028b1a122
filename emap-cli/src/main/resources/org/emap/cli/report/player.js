"use strict";
/* exported Player */

/** The time slider and the replay, which move the car, the map and the charts' playhead. */
class Player {
  /**
   * @param {L.Map} map
   * @param {Drive} drive
   * @param {() => void} repaint
   */
  constructor(map, drive, repaint) {
    this.repaint = repaint;
    this.map = map;
    this.drive = drive;
    this.car = new Car(map, drive);
    this.charts = new TimeCharts(drive.data, (time) => this.goTo(time));
    this.slider = byId("slider", HTMLInputElement);
    this.button = byId("play", HTMLButtonElement);
    this.follow = byId("follow", HTMLInputElement);
    /** The pending animation frame while playing, else 0. */
    this.frame = 0;
    /** The page opens on the whole drive, and closes in on the car when it is first moved. */
    this.closedIn = false;

    this.slider.max = String(drive.data.time.length - 1);
    this.slider.addEventListener("input", () =>
      this.goTo(drive.data.time[this.slider.valueAsNumber]),
    );
    this.button.addEventListener("click", () => (this.frame ? this.pause() : this.play()));
    byId("show-car", HTMLButtonElement).addEventListener("click", () => {
      this.follow.checked = true;
      this.closedIn = false;
      this.goTo(this.drive.time);
    });
    map.on("dragstart lookelsewhere", () => this.letGo());
    this.show(0);
  }

  /** Stops following when, during a replay, the reader drags the map or asks for another place. */
  letGo() {
    if (this.frame) {
      this.follow.checked = false;
    }
  }

  play() {
    if (this.drive.time >= this.drive.duration) {
      this.show(0);
    }
    const speed = byId("speed", HTMLSelectElement);
    let before = performance.now();
    const advance = () => {
      const now = performance.now();
      // A hidden tab gets no frames; the replay resumes where it was.
      const elapsed = Math.min(0.5, (now - before) / 1000);
      before = now;
      this.goTo(this.drive.time + elapsed * Number(speed.value));
      if (this.drive.time < this.drive.duration) {
        this.frame = requestAnimationFrame(advance);
      } else {
        this.pause();
      }
    };
    this.frame = requestAnimationFrame(advance);
    this.button.textContent = "Pause";
  }

  pause() {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    this.button.textContent = "Play";
  }

  /** @param {number} time */
  goTo(time) {
    this.show(Math.max(0, Math.min(this.drive.duration, time)));
    if (this.follow.checked) {
      const zoom = this.closedIn ? this.map.getZoom() : Math.max(LANE_ZOOM, this.map.getZoom());
      this.closedIn = true;
      if (zoom === this.map.getZoom()) {
        const offset = this.map.latLngToContainerPoint(this.car.position());
        this.map.panBy(offset.subtract(this.map.getSize().divideBy(2)), { animate: false });
      } else {
        this.map.setView(this.car.position(), zoom, { animate: false });
      }
    }
  }

  /** @param {number} time */
  show(time) {
    const clock = `${fixed(time, 1)} of ${fixed(this.drive.duration, 0, "s")}`;
    this.slider.valueAsNumber = lastAtOrBefore(this.drive.data.time, time);
    this.slider.ariaValueText = clock;
    byId("clock", HTMLElement).textContent = clock;
    if (this.drive.moveTo(time)) {
      this.repaint();
    }
    this.car.show();
    this.charts.show(time);
  }
}
