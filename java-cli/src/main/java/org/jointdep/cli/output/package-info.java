/**
 * Results as text, JSON and CSV: one {@code Answer} for each command, and a writer for each format.
 */
package org.jointdep.cli.output;
