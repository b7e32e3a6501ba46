package org.jointdep;

/** The way in which two columns are related. */
public enum Shape {
  /** No evidence of dependence: the adjusted p-value is above 0.05. */
  NONE,
  /** One column tends to be high where the other is high. */
  RISING,
  /** One column tends to be low where the other is high. */
  FALLING,
  /** One column rises and falls along the other, as on a parabola or a wave. */
  CURVED,
  /** The columns are far from their middles together, or never together. */
  SPREAD,
  /** Some other arrangement, such as clusters or a checkerboard. */
  PATTERN,
  /** One of the columns is unordered, so the link has no direction. */
  CATEGORIES
}
