# A pack of your own. It judges a device whose markets include the one below.
format: 1
title: $TITLE
edition: first edition
market: $ID
on_request: true
notice: Judged by your own rules
includes: [base]

# Each source has an id. A rule cites it with @source("id").
sources:
  standard: Name the standard and its edition here

figures:
  power_limit_mw: {label: power limit, unit: mW}

results:
  power: {heading: Power, figure: power_mw}
  distance: {heading: Distance, figure: distance_mm}
  groups: Simultaneous transmission

exhibit:
  method: The time-averaged power of each channel is compared with the limit for its frequency.
  conclusions:
    exempt: The device is within the power limits. No further evaluation is required.
    evaluation-required: The device exceeds a power limit. An evaluation is required.
    undecided: No conclusion can be drawn until the points below are settled.
