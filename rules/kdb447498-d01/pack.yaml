format: 1
title: FCC KDB 447498 D01, General RF Exposure Guidance
edition: v06
market: us
authority: FCC
notice: Not an FCC determination
paper: letter
caveat: >-
  The FCC packs were written from filed exhibits that quote the guidance, and not from the guidance itself.
  Check the method against the edition named before you rely on it.
includes: [base, common]
power_optional: true

# The words by which an exhibit cites this pack.
cited:
  names: [447498 D01, D01 General RF Exposure]
  hints: ["447498", SAR test exclusion, SAR exclusion, "1.1310", "2.1091", "2.1093", OET ... 65, 15.247(i)]
  other_editions: [447498 ... v07, 447498 ... v04, 447498 ... v03, 447498 DR]

sources:
  d01-quoted: KDB 447498 D01, as the exhibits for FCC IDs 2AOSL-M236, ZC4X110, 2AEQ6ZA-407 and ZNFHBS760 quote and work it
  d01-appendix-c: Appendix C of KDB 447498 D01, as one filed exhibit reprints it
  ulo1: The exhibit for FCC ID 2ANJS-ULO1, which prints step b) 2) at 2450 MHz from 60 to 190 mm
  fa612311: Sporton report FA612311 for FCC ID 2BVCPGC603606, section 15, which cites D01 v06 and works 30 SPLSR rows

# The headings of the results, and the figures under them.
results:
  power: {heading: Power, figure: power_mw}
  distance: {heading: Distance, figure: distance_mm}
  groups: Simultaneous transmission
  bounds:
    heading: Safe distance and greatest antenna gain
    least: [safe_distance_mm]
    greatest: [max_gain_dbi]
    note: >-
      Each holds for that channel alone. Nearer than 20 cm, the rules for near use decide, whatever the safe distance.
      A service rule may cap the gain lower.

# Between channels with the same verdict and margin, the one where this is highest is the worst.
tie_break: exclusion_value_unrounded

exhibit:
  method: >-
    A portable transmitter is judged by the SAR test exclusion thresholds, or by its measured SAR. A mobile transmitter
    is judged by the limits for maximum permissible exposure (MPE).
  conclusions:
    exempt: No SAR test is required.
    compliant: The device complies with the RF exposure limits of 47 CFR 1.1310. No further test is required.
    evaluation-required: The device does not qualify for test exclusion. The tests below are required.
    inquiry-required: The device does not qualify for test exclusion. A KDB inquiry is required, and any test listed below.
    exceeds-limit: The device exceeds the RF exposure limits of 47 CFR 1.1310, as listed below.
    undecided: No conclusion can be drawn until the points below are settled.
  clauses:
    "4.": KDB 447498 D01, {clause}
  notes:
    outside-formula-range: The formula for the estimated SAR is also applied below its frequency range.
    rounding-decides: For some channels, the rounding that the guidance prescribes decides the result.
    over-mpe: ""
  symbols:
    rounded_power_mw: P_r
    exclusion_value: X
    numeric_threshold: T
    p50_mw: P_50
    threshold_mw: P_th
    low_frequency_factor: k
    far_density_mw_cm2: S_far
    far_limit_mw_cm2: S_far,lim
    estimated_sar_w_kg: SAR_est
    highest_sar_w_kg: SAR_max
    splsr: SPLSR, SAR to peak location separation ratio
    rounded_splsr: SPLSR_r
    splsr_limit: SPLSR_lim
    highest_mpe_ratio: t_MPE
    mpe_sum: Sum_MPE

figures:
  exclusion_value: {label: exclusion value, decimals: 1}
  exclusion_value_unrounded: {label: unrounded exclusion value, decimals: 1}
  threshold_mw: {label: power threshold, unit: mW}
  estimated_sar_w_kg: {label: estimated SAR, unit: W/kg}
  splsr: {label: SPLSR}

  # Steps on the way. Traces show them; results do not.
  numeric_threshold: {label: numeric threshold, decimals: 1, reported: false}
  rounded_power_mw: {label: rounded power, unit: mW, reported: false}
  p50_mw: {label: power allowed at 50 mm, unit: mW, reported: false}
  turning_mhz: {label: frequency of the least threshold, unit: MHz, reported: false}
  turning_p50_mw: {label: power allowed at 50 mm there, unit: mW, reported: false}
  low_frequency_factor: {label: low-frequency factor, reported: false}
  far_density_mw_cm2: {label: power density from 200 mm, unit: mW/cm², reported: false}
  far_limit_mw_cm2: {label: MPE limit from 200 mm, unit: mW/cm², decimals: 1, reported: false}
  highest_sar_w_kg: {label: highest SAR, unit: W/kg, reported: false}
  rounded_splsr: {label: rounded SPLSR, decimals: 2, reported: false}
  splsr_limit: {label: SPLSR limit, decimals: 2, reported: false}
  highest_mpe_ratio: {label: highest MPE ratio, reported: false}
  mpe_sum: {label: sum of MPE ratios, decimals: 1, reported: false}
  sum_w_kg: {label: total SAR, unit: W/kg, reported: false}

# What a sheet's heading can stand for, by its kind and unit. A printed number agrees if one figure does.
headings:
  result: [exclusion_value, power_density_mw_cm2]
  result_mw: [power_mw, threshold_mw]
  result_w_kg: [estimated_sar_w_kg, measured_sar_w_kg]
  calculated_threshold: [exclusion_value, threshold_mw]
  threshold: [exclusion_value]
  limit: [numeric_threshold]
  limit_mw: [threshold_mw]
  limit_w_kg: [sar_limit_w_kg]

tables:
  - title: 100 MHz to 6 GHz, up to 50 mm (compare Appendix A)
    figure: threshold_mw
    frequencies_mhz: [150, 300, 450, 835, 900, 1500, 1900, 2450, 3600, 5200, 5400, 5800]
    distances_mm: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
  - title: 100 MHz to 6 GHz, beyond 50 mm
    figure: threshold_mw
    frequencies_mhz: [100, 150, 300, 450, 835, 900, 1500, 1900, 2450, 3600, 5200, 5400, 5800]
    distances_mm: [60, 70, 80, 90, 100, 120, 140, 160, 180, 190]
  - title: Below 100 MHz (compare Appendix C)
    figure: threshold_mw
    frequencies_mhz: [0.01, 0.05, 0.1, 1, 10, 50]
    distances_mm: [50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 190]
