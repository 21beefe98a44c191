/** Sets an exhibit as a Word file, on a letterhead. */
@NullMarked
package org.sarcheck.render.docx;

import org.jspecify.annotations.NullMarked;
