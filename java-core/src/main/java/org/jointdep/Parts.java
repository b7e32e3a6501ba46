package org.jointdep;

/**
 * The p-values of the omnibus test's four parts. They hint at the kind of dependence, and are not
 * adjusted for being four.
 *
 * @param monotone from all the areas: rising or falling together
 * @param orthant from the counts in each orthant: curved shapes and interactions
 * @param scale from the areas of the folded data: shared spread
 * @param local from the counts in small boxes: fine patterns such as waves
 */
public record Parts(double monotone, double orthant, double scale, double local) {}
