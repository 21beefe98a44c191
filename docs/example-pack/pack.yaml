format: 1
title: Example in-house limit (not FCC guidance)
edition: draft 1
market: in-house
includes: [base]

sources:
  design-note: A made-up design note

figures:
  house_limit_mw: {label: in-house limit, unit: mW}

tables:
  - title: In-house limit
    figure: house_limit_mw
    frequencies_mhz: [400, 1000, 2450, 6000]
    distances_mm: [5, 10, 20, 50]
