format: 1
title: ISED RSS-102, Radio Frequency Exposure Compliance of Radiocommunication Apparatus
edition: Issue 6
market: ca
authority: ISED
on_request: true
notice: Not an ISED determination
paper: letter
caveat: >-
  This pack was written from reports and notes that quote RSS-102, and not from the standard itself. 60 of the 70 cells
  of Table 11, its interpolation and factors, and the sum for radios that transmit together were recalled by a model,
  and seen in no source. Check them against the standard before you rely on a pass.
unconfirmed: >-
  This pass rests on what was recalled by a model, and seen in no source: {figure}. Check it against RSS-102 Issue 6
  ({clause}) before filing.
includes: [base, density]
power_optional: true

# The words by which an exhibit cites this pack.
cited:
  names: [RSS-102 ... Issue 6]
  hints: [RSS-102, Safety Code 6]
  other_editions: [RSS-102 ... Issue 5, RSS-102 ... Issue 4, RSS-102 ... Issue 3, Issue 5 ... RSS-102, RSS-102 2015]

sources:
  table-11-note: An engineering note that quotes ten cells of Table 11 from ISED's page; a lab's bulletin also gives 3 mW
  prdmu73: The exhibit for FCC ID PRDMU73, which states that the greater of conducted power and EIRP counts
  drs0005: ISED Notice 2021-DRS0005, which exempts 1 mW from 6 to 30 GHz and counts it as a tenth of the limit
  agc-2025: AGC report AGC16823250801CH01 of September 2025, which prints 2.736 W at 2480 MHz, and a second quotation
  safety-code-6: Safety Code 6 (2015), as two public programs transcribe it; a vendor's manual prints 9.39 W/m² at 5.4 GHz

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
  identifier: ic
  method: >-
    A channel that is used near the body is judged by the SAR exemption limits, or by its measured SAR. Any other is
    judged by the exemption limits for EIRP, and failing those, by the reference levels.
  conclusions:
    exempt: The device is exempt from routine RF exposure evaluation under RSS-102. No SAR test is required.
    compliant: The device complies with the RF exposure limits of RSS-102. No further test is required.
    evaluation-required: The device is not exempt from routine RF exposure evaluation under RSS-102. The tests below are required.
    exceeds-limit: The device exceeds the RF exposure limits of RSS-102, as listed below.
    undecided: No conclusion can be drawn until the points below are settled.
  manual: Install and operate this equipment with at least {distance} between the antenna and the body of any person.
  manual_for: eirp_limit_mw
  clauses:
    "6.": RSS-102, {clause}
    "2021": ISED Notice {clause}
    reference levels: RSS-102, {clause}
    SAR limits: RSS-102, {clause}
    scope: RSS-102
    sum rule: RSS-102
  notes:
    sar-not-applicable: A declared SAR is not used where SAR does not apply.
  symbols:
    greater_power_mw: P_g
    table_limit_mw: P_table
    table_factor: k
    exemption_limit_mw: P_lim
    eirp_limit_mw: EIRP_lim

figures:
  exemption_limit_mw: {label: exemption limit, unit: mW}
  eirp_limit_mw: {label: EIRP limit, unit: mW}
  measured_sar_w_kg: {label: measured SAR, unit: W/kg}
  safe_distance_mm: {label: safe distance, unit: mm, appended: true}
  max_gain_dbi: {label: greatest antenna gain, unit: dBi, appended: true}

  # Steps on the way. Traces show them; results do not.
  greater_power_mw: {label: greater of power and EIRP, unit: mW, reported: false}
  table_limit_mw: {label: limit in Table 11, unit: mW, reported: false}
  table_factor: {label: factor on Table 11, reported: false}
  sar_limit_w_kg: {label: SAR limit, unit: W/kg, reported: false}

  # Labs print this one. Only the audit works it.
  far_eirp_mw: {label: EIRP, unit: mW, reported: false}

# What a sheet's heading can stand for, by its kind and unit. A printed number agrees if one figure does.
headings:
  result: [greater_power_mw, power_density_w_m2]
  result_mw: [greater_power_mw, far_eirp_mw]
  result_w_m2: [power_density_w_m2]
  result_w_kg: [measured_sar_w_kg]
  calculated_threshold: [exemption_limit_mw, eirp_limit_mw]
  limit_mw: [exemption_limit_mw, eirp_limit_mw]
  limit_w_kg: [sar_limit_w_kg]

tables:
  - title: Exemption limit under 200 mm (compare Table 11; 60 of its 70 cells were recalled by a model, and seen in no source)
    figure: exemption_limit_mw
    frequencies_mhz: [300, 450, 835, 1900, 2450, 3500, 5800]
    distances_mm: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
  - title: EIRP that is exempt from 200 mm (section 6.6)
    figure: eirp_limit_mw
    frequencies_mhz: [13.56, 27, 146, 433.92, 915, 1900, 2402, 2480, 5180, 5825, 28000]
    distances_mm: [200]
  - title: Reference level for power density
    figure: limit_w_m2
    frequencies_mhz: [13.56, 27, 146, 433.92, 915, 1900, 2402, 2480, 5180, 5825, 28000, 200000]
    distances_mm: [200]
