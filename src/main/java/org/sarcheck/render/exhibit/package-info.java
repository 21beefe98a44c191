/** The short document to file, as blocks that each format sets. */
@NullMarked
package org.sarcheck.render.exhibit;

import org.jspecify.annotations.NullMarked;
