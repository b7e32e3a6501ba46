/**
 * Lets GraalJS and GraalPy scripts call jointdep, through {@link
 * org.jointdep.polyglot.JointDepObject}.
 */
package org.jointdep.polyglot;
