# Power density in W/m², for the packs that count in that unit. Each says where the formula holds, with
# the mark "in the far field", and gives the level as limit_w_m2.
figures:
  power_density_w_m2: {label: power density, unit: W/m²}
  limit_w_m2: {label: power density level, unit: W/m²}

  # Labs print this one. Only the audit works it.
  ratio: {label: ratio to the limit, reported: false}

exhibit:
  symbols:
    power_density_w_m2: S
    limit_w_m2: S_lim
