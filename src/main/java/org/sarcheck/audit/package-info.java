/** Checks a lab's figures and finds a channel's headroom, both by asking the rules "what if". */
@NullMarked
package org.sarcheck.audit;

import org.jspecify.annotations.NullMarked;
