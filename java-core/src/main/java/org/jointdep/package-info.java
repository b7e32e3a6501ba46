/**
 * Measures and tests the joint dependence of several variables. Wrap the columns in {@link
 * org.jointdep.Data} and pass them to {@link org.jointdep.JointDep}.
 */
package org.jointdep;
