/**
 * What every language is told once: the options ({@link org.jointdep.internal.describe.Option}) and
 * the fields of a result ({@link org.jointdep.internal.describe.Fields}).
 */
package org.jointdep.internal.describe;
