package org.jointdep.internal.auk.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jointdep.InputException;

/** A point that the curve must pass through. */
record Pin(double x, double y) {
  /** Returns the distinct pins in order of x. */
  static List<Pin> sorted(double[] x, double[] y) {
    Map<Double, Pin> byX = new TreeMap<>();
    for (int i = 0; i < x.length; i++) {
      // Adding zero turns −0.0 into 0.0, which the map would otherwise keep apart.
      Pin pin = new Pin(x[i] + 0.0, y[i]);
      Pin earlier = byX.put(pin.x, pin);
      if (earlier != null && earlier.y != pin.y) {
        throw new InputException("no curve passes through both " + earlier + " and " + pin);
      }
    }
    return new ArrayList<>(byX.values());
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
