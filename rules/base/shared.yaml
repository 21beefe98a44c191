# What holds in any market: power, radiated power, the near field, sums, bands and the device's verdict.
# A pack that includes any file of this folder has these figures and sources, and named-numbers.csv.
sources:
  power-practice: >-
    Filed exhibits that work power in this way: ZC4X110 for tune-up, 2AFEJ-HWT19A for field strength,
    and ZNGAP-BTM-1200-1 for ERP and the edge of the near field

figures:
  power_mw: {label: time-averaged power, unit: mW}
  eirp_mw: {label: EIRP, unit: mW, optional: true}
  erp_mw: {label: ERP, unit: mW}
  distance_mm: {label: distance, unit: mm}
  sum: {label: sum, decimals: 1}

  # Steps on the way. Traces show them; results do not.
  conducted_mw: {label: conducted power, unit: mW, reported: false}
  radiated_mw: {label: radiated power, unit: mW, reported: false}
  burst_eirp_mw: {label: EIRP in a burst, unit: mW, reported: false}
  plausible_eirp_mw: {label: most EIRP that power and gain explain, unit: mW, reported: false}
  near_field_mm: {label: near-field edge, unit: mm, reported: false}
  highest_term: {label: highest term, reported: false}
  known_sum: {label: sum of the known terms, decimals: 1, reported: false}

  # A pack gives this to each channel that can enter a sum. Without it, no group has a sum.
  sum_term: {label: term for the sum, reported: false, optional: true}

exhibit:
  notes:
    simultaneous-assumed: All radios are taken to transmit at the same time, which is the worst case.
  symbols:
    frequency_mhz: f
    declared_distance_mm: R, declared separation distance
    distance_mm: d, separation distance as applied
    tune_up_mw: P_max, maximum tune-up power
    measured_mw: P_meas
    conducted_mw: P_c
    power_mw: P
    gain_dbi: G
    loss_db: L
    duty: D
    declared_eirp_mw: EIRP_decl
    declared_erp_mw: ERP_decl
    field_v_m: E_meas
    field_distance_m: r
    radiated_mw: P_rad
    burst_eirp_mw: EIRP_b
    eirp_mw: EIRP, time-averaged equivalent isotropically radiated power
    erp_mw: ERP, time-averaged effective radiated power
    sar_w_kg: SAR_decl
    sar_10g_w_kg: SAR_10g
    measured_sar_w_kg: SAR
    sar_limit_w_kg: SAR_lim
    separation_mm: s
    sum_term: t
    highest_term: t_max
    sum: Sum, sum of the terms
    known_sum: Sum_known
