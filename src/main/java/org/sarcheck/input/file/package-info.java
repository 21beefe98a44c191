/** Opens files within limits, and decodes their text. Knows nothing of radios. */
@NullMarked
package org.sarcheck.input.file;

import org.jspecify.annotations.NullMarked;
