package org.jointdep.internal.resample;

/** How to resample: the seed, the number of null draws and the number of blocks. */
public record Resampling(long seed, int permutations, int blocks) {}
