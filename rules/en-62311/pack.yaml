format: 1
title: EN 62311 (limits of 1999/519/EC and 2013/35/EU)
edition: editions of 2008 and 2020
market: eu
authority: CENELEC
on_request: true
notice: Not a declaration of conformity
paper: a4
caveat: >-
  The European packs were written from test reports and from national laws that carry the limits, and not from the
  standards themselves. Check the method against the edition that you cite before you rely on it.
unconfirmed: >-
  This pass rests on what was recalled by a model, and seen in no source: {figure}. Check it against EN 62311 before
  filing.
includes: [base, europe, density]
power_optional: true

# The words by which an exhibit cites this pack.
cited:
  names: [EN ... 62311, EN ... 50665, IEC 62311]
  hints: [1999/519]

results:
  power: {heading: Power, figure: power_mw}
  distance: {heading: Distance, figure: distance_mm}
  groups: Simultaneous transmission
  bounds:
    heading: Safe distance and greatest antenna gain
    least: [safe_distance_mm]
    greatest: [max_gain_dbi]
    note: >-
      Each holds for that channel alone. Nearer than 20 cm, or than the wavelength over 2π, other rules decide,
      whatever the safe distance. A service rule may cap the gain lower.

exhibit:
  method: >-
    A channel is judged by its measured SAR, or by its electric field in the far field, or else by the low-power
    exclusion.
  conclusions:
    exempt: The equipment meets the low-power exclusion, and so complies with EN 62311. No further assessment is required.
    compliant: The equipment complies with the exposure limits that EN 62311 applies. No further assessment is required.
    evaluation-required: Compliance with EN 62311 is not shown by calculation. The assessments below are required.
    exceeds-limit: The equipment exceeds the exposure limits that EN 62311 applies, as listed below.
    undecided: No conclusion can be drawn until the points below are settled.
  manual: Install and operate this equipment with at least {distance} between the antenna and the body of any person.
  manual_for: e_field_v_m
  clauses:
    reference levels: EN 62311, {clause}
    sum rule: EN 62311
  symbols:
    e_field_v_m: E

figures:
  measured_sar_w_kg: {label: measured SAR, unit: W/kg}
  e_field_v_m: {label: electric field, unit: V/m}
  safe_distance_mm: {label: safe distance, unit: mm, appended: true}
  max_gain_dbi: {label: greatest antenna gain, unit: dBi, appended: true}

  # A step on the way. Traces show it; results do not.
  sar_limit_w_kg: {label: SAR limit, unit: W/kg, reported: false}

# What a sheet's heading can stand for, by its kind and unit. A printed number agrees if one figure does.
headings:
  result: [e_field_v_m, power_density_w_m2]
  result_mw: [power_mw, compared_eirp_mw]
  result_v_m: [e_field_v_m]
  result_w_m2: [power_density_w_m2]
  result_w_kg: [measured_sar_w_kg]
  calculated_threshold: [low_power_limit_mw]
  limit_mw: [low_power_limit_mw]
  limit_w_kg: [sar_limit_w_kg]

tables:
  - title: Reference level for the electric field
    figure: limit_v_m
    frequencies_mhz: [13.56, 169, 433.92, 703, 868, 1710, 1920, 2450, 5800, 60000]
    distances_mm: [200]
  - title: Reference level for power density, for the public
    figure: limit_w_m2
    frequencies_mhz: [13.56, 169, 433.92, 703, 868, 1710, 1920, 2450, 5800, 60000]
    distances_mm: [200]
