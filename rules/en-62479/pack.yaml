format: 1
title: EN 62479 and EN 50663 (low-power equipment)
edition: editions of 2010 and 2017
market: eu
authority: CENELEC
on_request: true
notice: Not a declaration of conformity
paper: a4
caveat: >-
  The European packs were written from test reports and from national laws that carry the limits, and not from the
  standards themselves. Check the method against the edition that you cite before you rely on it.
unconfirmed: >-
  This pass rests on what was recalled by a model, and seen in no source: {figure}. Check it against EN 62479 before
  filing.
includes: [base, europe]
power_optional: true

# The words by which an exhibit cites this pack.
cited:
  names: [EN ... 62479, EN ... 50663, IEC 62479]

results:
  power: {heading: Power, figure: power_mw}
  distance: {heading: Distance, figure: distance_mm}
  groups: Simultaneous transmission

exhibit:
  method: The time-averaged power into the antenna is compared with the low-power exclusion level.
  conclusions:
    exempt: The equipment meets the low-power exclusion of EN 62479, and so complies with the basic restrictions. No further assessment is required.
    evaluation-required: The equipment does not meet the low-power exclusion of EN 62479. The assessments below are required.
    undecided: No conclusion can be drawn until the points below are settled.

# What a sheet's heading can stand for, by its kind and unit. A printed number agrees if one figure does.
headings:
  result_mw: [power_mw, compared_eirp_mw]
  calculated_threshold: [low_power_limit_mw]
  limit_mw: [low_power_limit_mw]

tables:
  - title: Low-power level, at any distance
    figure: low_power_limit_mw
    frequencies_mhz: [13.56, 433.92, 868, 2450, 5800, 24000, 60000]
    distances_mm: [0]
