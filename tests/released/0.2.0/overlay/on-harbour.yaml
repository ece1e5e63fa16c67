format: 1
name: our_harbour
title: Our own harbour
extends: ../harbour@2031-01-01
imports:
  claims: reserving
parameters:
  mutiny.per_head: {value: 3, source: &paper Board paper 13}
contexts:
  calm: {title: Without storms, set: {storm: 0}, source: *paper}
  peace: {title: Without pirates, set: {piracy: 0}, source: *paper}
rules:
  capital: {formula: basic + surcharge + claims.reserve, parts: [basic, surcharge, claims.reserve], source: *paper}
  calm_cover: {title: Cover without storms, formula: "evaluate(capital, calm) / evaluate(capital, calm, peace)", source: *paper}
