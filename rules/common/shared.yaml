# What the two FCC packs share. A pack that includes any file of this folder has these figures and
# sources, and named-numbers.csv.
sources:
  cfr-2020: 47 CFR 1.1310, 2.1091 and 2.1093, read in the official wording of 2020
  oet-65: The far-field formulas of OET Bulletin 65, as filed exhibits quote them

figures:
  measured_sar_w_kg: {label: measured SAR, unit: W/kg}
  power_density_mw_cm2: {label: power density, unit: mW/cm²}
  limit_mw_cm2: {label: MPE limit, unit: mW/cm², decimals: 1}
  sum: # from base; named here for its place among the CSV columns
  safe_distance_mm: {label: safe distance, unit: mm, appended: true}
  max_gain_dbi: {label: greatest antenna gain, unit: dBi, appended: true}

  # A step on the way. Traces show it; results do not.
  sar_limit_w_kg: {label: SAR limit, unit: W/kg, reported: false}

  # Labs print this one. Only the audit works it.
  ratio: {label: ratio to the limit, reported: false}

# A pack that includes this folder, or one of these names in it, gets the file from its new place.
moved:
  device.drl: base/device.drl
  groups.drl: base/groups.drl
  power.drl: base/power.drl
  radiated.drl: base/radiated.drl

exhibit:
  identifier: fcc_id
  manual: Install and operate this equipment with at least {distance} between the antenna and the body of any person.
  manual_for: limit_mw_cm2
  clauses:
    "1.": 47 CFR {clause}
    "2.": 47 CFR {clause}
  notes:
    sar-not-applicable: A declared SAR is not used where SAR does not apply.
  symbols:
    power_density_mw_cm2: S
    limit_mw_cm2: S_lim
