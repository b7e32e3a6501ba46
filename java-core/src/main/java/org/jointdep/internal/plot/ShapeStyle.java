package org.jointdep.internal.plot;

import java.util.Locale;

/**
 * How a pair's shape is drawn. The three hues are Okabe and Ito's blue, vermilion and bluish green,
 * which colour-blind readers can tell apart; a mark repeats what the hue says. No mark may read as
 * a relation, such as &lt; or =, since a number can follow it.
 */
public enum ShapeStyle {
  RISING(0x0072B2, "/"),
  FALLING(0xD55E00, "\\"),
  CURVED(0x008463, "U"),
  SPREAD(0x008463, "S"),
  PATTERN(0x008463, "x"),
  CATEGORIES(0x008463, "C"),
  NONE(0xF3F4F6, "");

  /** The share of its hue that a related pair of strength 0 keeps, to stand out from chance. */
  private static final double FAINTEST = 0.12;

  private final int hue;
  private final String mark;

  ShapeStyle(int hue, String mark) {
    this.hue = hue;
    this.mark = mark;
  }

  public static ShapeStyle of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** Whether a correlation would miss the link of two ordered columns. */
  public boolean missed() {
    return this == CURVED || this == SPREAD || this == PATTERN;
  }

  /** Whether it would miss this link, or understate it by 0.15 or more, as it can a bent one. */
  public boolean missed(double strength, double correlation) {
    return missed() || (this != NONE && strength - Math.abs(correlation) >= 0.15);
  }

  /** How much of a link its correlation misses, as a share of variance. */
  public static double unexplained(double strength, double correlation) {
    return strength * strength - correlation * correlation;
  }

  String mark() {
    return mark;
  }

  /** The hue, paler for a weaker link, in twenty steps. */
  public String colour(double strength) {
    double share = this == NONE ? 1 : FAINTEST + (1 - FAINTEST) * Math.rint(20 * strength) / 20;
    int colour = 1;
    for (int shift = 16; shift >= 0; shift -= 8) {
      colour = (colour << 8) + (int) Math.round(255 - share * (255 - ((hue >> shift) & 255)));
    }
    return "#" + Integer.toHexString(colour).substring(1);
  }
}
