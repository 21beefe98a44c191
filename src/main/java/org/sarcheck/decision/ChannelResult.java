package org.sarcheck.decision;

import org.sarcheck.device.Channel;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Transmitter;

/**
 * A channel judged at one position. For a band, this is its worst point.
 *
 * @param frequencyMhz the frequency that was judged
 */
public record ChannelResult(
    Transmitter transmitter,
    Channel channel,
    Placement placement,
    double frequencyMhz,
    Decision decision) {}
