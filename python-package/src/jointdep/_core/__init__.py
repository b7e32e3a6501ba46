"""Runs a function of the Java core, on a JVM or in the native library."""
