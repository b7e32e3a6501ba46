/**
 * The Java half of libjointdep: the flat facade as Native Image entry points. The C half, in
 * src/main/c, checks pointers and sizes, attaches threads and offers the public functions.
 */
package org.jointdep.nativeimage;
