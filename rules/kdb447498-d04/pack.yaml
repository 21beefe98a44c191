format: 1
title: FCC KDB 447498 D04, Interim General RF Exposure Guidance, with 47 CFR 1.1307(b)(3)
edition: v01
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
  names: [447498 D04, D04 Interim, 1.1307(b)(3), SAR-based exemption, MPE-based exemption, ERP 20 cm]

sources:
  cfr-1.1307: >-
    47 CFR 1.1307(b)(3), as the exhibit for FCC ID ZNGAP-BTM-1200-1 and other filings quote it, and as the
    public code at github.com/zimolzak/fcc-rf-formulas works it
  d04-quoted: KDB 447498 D04, sections 2.1.4 and B.4 with Table B.2, as filed exhibits quote them

# A pack that includes one of these files by name gets it from its new place.
moved:
  single-a.drl: kdb447498-d04/order.drl
  single-none.drl: kdb447498-d04/order.drl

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

exhibit:
  method: >-
    Each source is tried against the exemptions from routine evaluation, in the order of the rule. A mobile source that
    is not exempt is judged by the limits for maximum permissible exposure (MPE).
  conclusions:
    exempt: The device is exempt from routine RF exposure evaluation. No SAR test is required.
    compliant: The device complies with the RF exposure limits of 47 CFR 1.1310. No further test is required.
    evaluation-required: The device is not exempt from routine RF exposure evaluation. The tests below are required.
    exceeds-limit: The device exceeds the RF exposure limits of 47 CFR 1.1310, as listed below.
    undecided: No conclusion can be drawn until the points below are settled.
  symbols:
    applied_erp_mw: ERP_a, ERP or the power that stands for it
    greater_power_mw: P_g
    erp20_mw: ERP_20
    pth_exponent: x, exponent
    formula_pth_mw: P_f
    pth_mw: P_th, SAR-based threshold
    erp_at_1_m_w: ERP_1
    far_distance_m: R_m
    erp_threshold_mw: ERP_th
    highest_power_mw: P_top
    largest_power_mw: P_largest
    total_power_mw: P_total
    least_separation_mm: s_min

figures:
  pth_mw: {label: Pth, unit: mW}
  erp_threshold_mw: {label: ERP threshold, unit: mW}

  # Steps on the way. Traces show them; results do not.
  applied_erp_mw: {label: ERP as weighed, unit: mW, reported: false}
  greater_power_mw: {label: greater of power and ERP, unit: mW, reported: false}
  erp20_mw: {label: threshold at 20 cm, unit: mW, reported: false}
  pth_exponent: {label: exponent x, reported: false}
  formula_pth_mw: {label: threshold by the formula, unit: mW, reported: false}
  erp_at_1_m_w: {label: ERP threshold at 1 m, unit: W, reported: false}
  far_distance_m: {label: distance outside the near field, unit: m, reported: false}
  highest_power_mw: {label: highest power, unit: mW, reported: false}
  largest_power_mw: {label: strongest source, unit: mW, reported: false}
  total_power_mw: {label: total power, unit: mW, reported: false}
  least_separation_mm: {label: least antenna separation, unit: mm, reported: false}

# What a sheet's heading can stand for, by its kind and unit. A printed number agrees if one figure does.
headings:
  result: [greater_power_mw, applied_erp_mw, power_density_mw_cm2]
  result_mw: [greater_power_mw, applied_erp_mw]
  result_w_kg: [measured_sar_w_kg]
  calculated_threshold: [pth_mw, erp_threshold_mw]
  limit_mw: [pth_mw, erp_threshold_mw]
  limit_w_kg: [sar_limit_w_kg]

tables:
  - title: SAR-based threshold (compare Table B.2)
    figure: pth_mw
    frequencies_mhz: [300, 450, 835, 1900, 2450, 3600, 5800]
    distances_mm: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]
  - title: MPE-based threshold (from the formulas of Table B.1)
    figure: erp_threshold_mw
    frequencies_mhz: [13.56, 27, 146, 450, 915, 2450, 5800, 28000]
    distances_mm: [50, 100, 200, 300, 500, 1000, 2000, 5000]
