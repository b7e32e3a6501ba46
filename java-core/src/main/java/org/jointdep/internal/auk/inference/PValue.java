package org.jointdep.internal.auk.inference;

/** A p-value. At its floor it is only an upper bound: more null draws might lower it. */
public record PValue(double value, boolean atFloor) {}
