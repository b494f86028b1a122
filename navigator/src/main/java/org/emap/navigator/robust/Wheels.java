package org.emap.navigator.robust;

/** How the speed sensor's reading relates to the vehicle's motion. */
enum Wheels {
  /** It is right; when it reads zero the vehicle stands. */
  FORWARDS,

  /** It is right but has no sign, and the vehicle is reversing. */
  BACKWARDS,

  /** It reads zero while the vehicle moves too slowly for it. */
  CREEPING,

  /** It says nothing: it has dropped out, the wheels spin, or the vehicle is on a ferry. */
  FAULTY,

  /** It said nothing about the last leg, but is right again from its end. */
  RECOVERED;

  /** What the reading is multiplied by for its direction. */
  double gear() {
    return this == BACKWARDS ? -1 : 1;
  }
}
