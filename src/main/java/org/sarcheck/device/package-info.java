/** What was declared about a device, in fixed units. Immutable, and depends on nothing. */
@NullMarked
package org.sarcheck.device;

import org.jspecify.annotations.NullMarked;
