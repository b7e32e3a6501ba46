/**
 * The flat facade behind R, Python, C and the polyglot scripts: named arrays of numbers and strings
 * in, named arrays out, and no exception. It changes together with those bindings, and is no part
 * of the Java API.
 *
 * <p>A {@link org.jointdep.internal.facade.Call} names a function and takes its arguments, all
 * optional unless starred. A scalar is an array of one, and a boolean is 0 or 1.
 *
 * <ul>
 *   <li>{@code auk}, {@code index}, {@code test}, {@code subsets}, {@code curves}, {@code analyze}:
 *       {@code x}* (column after column, NaN for missing), {@code n}*, {@code d}*, {@code columns}
 *       (names), {@code seed} (a whole number within ±2^53), {@code threads}, {@code permutations},
 *       {@code blocks}, {@code missing}, {@code phi}, {@code calibrate}, {@code confidence}, {@code
 *       method}, {@code sizes}, {@code top}, {@code negate} (names, or positions from 0), {@code
 *       leave_one_out}.
 *   <li>{@code standardize}: {@code index}* (any length), {@code d}*, {@code phi}; replies {@code
 *       values} and {@code polynomial}.
 *   <li>{@code normal_index}: {@code rho}* (any length), {@code d}*; replies {@code values}.
 *   <li>{@code null_sigma}: {@code d}*; replies {@code sigma}.
 *   <li>{@code null_quantiles}: {@code n}*, {@code d}*, {@code probabilities}, {@code
 *       permutations}, {@code seed}, {@code threads}.
 *   <li>{@code monotone_fit}: {@code x}*, {@code y}*, {@code degree}*, {@code lower}, {@code
 *       upper}, {@code direction}, {@code weights}, {@code through_x}, {@code through_y}, {@code
 *       missing}.
 *   <li>{@code monotone_predict}: {@code x}*, and a fit's {@code center}*, {@code scale}* and
 *       {@code chebyshev}*; replies {@code values}.
 *   <li>{@code version}.
 * </ul>
 *
 * <p>{@link org.jointdep.internal.facade.Replies} lists the fields of the other replies. A dot in a
 * name nests it. A field that was not computed is absent; in a table it is NaN.
 */
package org.jointdep.internal.facade;
