/** Names a content by its hash. Depends on nothing. */
@NullMarked
package org.sarcheck.hash;

import org.jspecify.annotations.NullMarked;
