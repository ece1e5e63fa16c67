format: 1
name: uk
title: Solvency II standard formula with the United Kingdom's risk margin
extends: sii@2023-12-31
acts:
  si_2023_1346: {title: Statutory Instrument 2023/1346, url: "https://www.legislation.gov.uk/uksi/2023/1346"}
warnings:
  - Only the risk margin is the UK's. The rest follows the EU text and was not checked against the PRA Rulebook.
