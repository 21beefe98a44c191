# What the two European packs share: the range, the low-power levels, the reference levels and the sum.
# A pack that includes any file of this folder has these figures and sources, and named-numbers.csv.
sources:
  low-power-reports: Report UNIA21112923ER-03, which prints all four low-power levels; two more reports print 20 mW
  rd-1066: Spain's Real Decreto 1066/2001, Annex II, which carries the limits of 1999/519/EC into law
  rd-299: Spain's Real Decreto 299/2016, Annexes II and III, which carries the limits of 2013/35/EU into law
  field-reports: Reports CHTEW22090087 and CTL1906244051-WH, whose 23 result rows recompute

figures:
  low_power_limit_mw: {label: low-power level, unit: mW}
  limit_v_m: {label: reference level, unit: V/m}

  # A step on the way. Traces show it; results do not.
  far_field_v_m: {label: field from 200 mm, unit: V/m, reported: false}

  # Labs print these. Only the audit works them.
  compared_eirp_mw: {label: EIRP, unit: mW, reported: false}
  ratio: {label: ratio to the limit, reported: false}

exhibit:
  title: Assessment of human exposure to electromagnetic fields
  notes:
    sar-not-applicable: A declared SAR is not used where SAR does not apply.
    eirp-over-level: The power into the antenna is compared with the low-power level. The EIRP of some channels is above that level.
    over-mpe: ""
  symbols:
    low_power_limit_mw: P_lim
    limit_v_m: E_lim
    far_field_v_m: E_far
