/**
 * The jointdep command. It parses arguments, has a table read, calls the library and prints; it
 * computes no statistic itself. Nothing here or below is a Java API.
 */
package org.jointdep.cli;
