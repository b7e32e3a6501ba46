/**
 * A result as a file, chosen by its extension. A {@link org.jointdep.internal.save.SaveRequest}
 * says what is wanted and gives the formats that are text. {@link
 * org.jointdep.internal.save.SavedFile} writes any format to disk. It alone reaches Java 2D, PDFBox
 * and the writers of zip files, so the native image, which never calls it, leaves them out.
 */
@NullMarked
package org.jointdep.internal.save;

import org.jspecify.annotations.NullMarked;
