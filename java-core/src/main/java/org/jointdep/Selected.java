package org.jointdep;

/**
 * A column that was chosen for the outcome.
 *
 * @param column its name
 * @param gain the share of the variance of the outcome's normal scores that it adds to the earlier
 *     ones
 */
public record Selected(String column, double gain) {}
