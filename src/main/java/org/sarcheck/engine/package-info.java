/** Fires a pack's rules over a device's facts with Drools, and reads decisions off the firings. */
@NullMarked
package org.sarcheck.engine;

import org.jspecify.annotations.NullMarked;
