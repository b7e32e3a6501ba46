/**
 * Writes an analysis as one HTML page. Start at {@link org.jointdep.cli.report.HtmlReport}.
 *
 * <p>Each section of the page is a class that appends to a {@code Markup}, the one place where text
 * is escaped. Charts are inline SVG that holds only marks and axis labels: column names stay in
 * HTML, where a browser wraps them and sets their direction.
 */
package org.jointdep.cli.report;
