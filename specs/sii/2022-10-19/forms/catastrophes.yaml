format: 1
forms:
  S.27.01.01.01:
    title: "Catastrophe risk, before and after mitigation"
    needs: [bscr]
    source: &codes
      at: EIOPA taxonomies 2.8.2 and 2.10.0
      confirmed: secondary
      via: EIOPA's Data Point Model, for the codes, and Annex II of Implementing Regulation (EU) 2023/894, for what each cell holds
      unread: The taxonomy itself was not available.
    notice: >
      In S.27.01 a cover of all of a peril's regions together shows in the diversification after mitigation, except
      for subsidence. What treaties recover on the two credit exposures is shared by their losses.
    let:
      windstorm: "0 if given(non_life.windstorm) and non_life.windstorm == 0 else sqrt((max(sum(non_life.windstorm.events, over=catastrophe_event), over=event_scenario) * aggregate(non_life.windstorm.region_correlation, non_life.windstorm.loss)) ** 2 + non_life.windstorm.other.loss ** 2)"
      earthquake: "0 if given(non_life.earthquake) and non_life.earthquake == 0 else sqrt((aggregate(non_life.earthquake.region_correlation, non_life.earthquake.loss)) ** 2 + non_life.earthquake.other.loss ** 2)"
      flood: "0 if given(non_life.flood) and non_life.flood == 0 else sqrt((max(sum(non_life.flood.events, over=catastrophe_event), over=event_scenario) * aggregate(non_life.flood.region_correlation, non_life.flood.loss)) ** 2 + non_life.flood.other.loss ** 2)"
      hail: "0 if given(non_life.hail) and non_life.hail == 0 else sqrt((max(sum(non_life.hail.events, over=catastrophe_event), over=event_scenario) * aggregate(non_life.hail.region_correlation, non_life.hail.loss)) ** 2 + non_life.hail.other.loss ** 2)"
      subsidence: "0 if given(non_life.subsidence) and non_life.subsidence == 0 else aggregate(non_life.subsidence.region_correlation, non_life.subsidence.loss)"
      np_property: 0 if given(non_life.np_property) and non_life.np_property == 0 else non_life.np_property.loss
      motor: 0 if given(non_life.motor) and non_life.motor == 0 else non_life.motor.loss
      vessel: "non_life.marine.vessel.loss + max(non_life.marine.vessels.recoverable, over=non_life.marine.vessels, empty=0, where=non_life.marine.vessels.hull + non_life.marine.vessels.liability + non_life.marine.vessels.pollution - non_life.marine.vessels.recoverable == non_life.marine.vessel.loss)"
      platform: "non_life.marine.platform.loss + max(non_life.marine.platforms.recoverable, over=non_life.marine.platforms, empty=0, where=non_life.marine.platforms.sum_insured - non_life.marine.platforms.recoverable == non_life.marine.platform.loss)"
      aviation: "0 if given(non_life.aviation) and non_life.aviation == 0 else non_life.aviation.loss + max(non_life.aviation.aircraft.recoverable, over=non_life.aviation.aircraft, empty=0, where=non_life.aviation.aircraft.hull + non_life.aviation.aircraft.liability - non_life.aviation.aircraft.recoverable == non_life.aviation.loss)"
      liability: "0 if given(non_life.liability) and non_life.liability == 0 else aggregate(non_life.liability.correlation, non_life.liability.loss)"
      other: 0 if given(non_life.other) and non_life.other == 0 else non_life.other.loss
      fire: "0 if given(non_life.fire) and non_life.fire == 0 else non_life.fire.loss + max(non_life.fire.concentrations.recoverable, over=non_life.fire.concentrations, empty=0, where=non_life.fire.concentrations.sum_insured - non_life.fire.concentrations.recoverable == non_life.fire.loss)"
      # The two debtors are chosen net of their own reinsurance, and shown gross of it.
      own_first: &own_first "max(non_life.credit.exposures.recoverable, over=non_life.credit.exposures, empty=0, where=non_life.credit.default.net_loss == non_life.credit.default.loss['first']) if given(non_life.credit.exposures) else 0"
      own_second: &own_second "min(non_life.credit.exposures.recoverable, over=non_life.credit.exposures, empty=0, where=non_life.credit.default.net_loss == non_life.credit.default.loss['second'] and count(over=non_life.credit.exposures) > 1) if given(non_life.credit.exposures) else 0"
      defaults: sum(non_life.credit.default.loss) + own_first + own_second
      recession: non_life.credit.recession.loss
      marine: 0 if given(non_life.marine) and non_life.marine == 0 else sqrt(vessel ** 2 + platform ** 2)
      credit: 0 if given(non_life.credit) and non_life.credit == 0 else sqrt(defaults ** 2 + recession ** 2)
      natural: sqrt(windstorm ** 2 + earthquake ** 2 + flood ** 2 + hail ** 2 + subsidence ** 2)
      man_made: sqrt(motor ** 2 + marine ** 2 + aviation ** 2 + fire ** 2 + liability ** 2 + credit ** 2)
      parts: natural + np_property + man_made + other
      net_parts: non_life.natural + non_life.np_property + non_life.man_made + non_life.other
      gross: sqrt((natural + np_property) ** 2 + man_made ** 2 + other ** 2)
      accident: 0 if given(health.catastrophe.mass_accident) and health.catastrophe.mass_accident == 0 else sqrt(sum(health.mass_accident.loss ** 2))
      crowd: 0 if given(health.catastrophe.concentration) and health.catastrophe.concentration == 0 else sqrt(sum(health.concentration.loss ** 2))
      outbreak: 0 if given(health.catastrophe.pandemic) and health.catastrophe.pandemic == 0 else health.pandemic.loss
      illness: sqrt(accident ** 2 + crowd ** 2 + outbreak ** 2)
      spread: health.catastrophe - health.catastrophe.mass_accident - health.catastrophe.concentration - health.catastrophe.pandemic
      relief: non_life.catastrophe - net_parts
    columns: {C0010: Before mitigation, C0020: Mitigation, C0030: After mitigation}
    rows:
      R0010: {title: Natural catastrophes, C0010: natural, C0020: natural - non_life.natural, C0030: non_life.natural}
      R0020: {title: Windstorm, C0010: windstorm, C0020: windstorm - non_life.windstorm, C0030: non_life.windstorm}
      R0030: {title: Earthquake, C0010: earthquake, C0020: earthquake - non_life.earthquake, C0030: non_life.earthquake}
      R0040: {title: Flood, C0010: flood, C0020: flood - non_life.flood, C0030: non_life.flood}
      R0050: {title: Hail, C0010: hail, C0020: hail - non_life.hail, C0030: non_life.hail}
      R0060: {title: Subsidence, C0010: subsidence, C0020: subsidence - non_life.subsidence, C0030: non_life.subsidence}
      R0070:
        title: Diversification
        C0010: natural - windstorm - earthquake - flood - hail - subsidence
        C0020: natural - windstorm - earthquake - flood - hail - subsidence - (non_life.natural - non_life.windstorm - non_life.earthquake - non_life.flood - non_life.hail - non_life.subsidence)
        C0030: non_life.natural - non_life.windstorm - non_life.earthquake - non_life.flood - non_life.hail - non_life.subsidence
      R0080:
        title: Non-proportional property reinsurance
        C0010: np_property
        C0020: np_property - non_life.np_property
        C0030: non_life.np_property
      R0090: {title: Man-made catastrophes, C0010: man_made, C0020: man_made - non_life.man_made, C0030: non_life.man_made}
      R0100: {title: Motor, C0010: motor, C0020: motor - non_life.motor, C0030: non_life.motor}
      R0110: {title: Marine, C0010: marine, C0020: marine - non_life.marine, C0030: non_life.marine}
      R0120: {title: Aviation, C0010: aviation, C0020: aviation - non_life.aviation, C0030: non_life.aviation}
      R0130: {title: Fire, C0010: fire, C0020: fire - non_life.fire, C0030: non_life.fire}
      R0140: {title: Liability, C0010: liability, C0020: liability - non_life.liability, C0030: non_life.liability}
      R0150: {title: Credit, C0010: credit, C0020: credit - non_life.credit, C0030: non_life.credit}
      R0160:
        title: Diversification
        C0010: man_made - motor - marine - aviation - fire - liability - credit
        C0020: man_made - motor - marine - aviation - fire - liability - credit - (non_life.man_made - non_life.motor - non_life.marine - non_life.aviation - non_life.fire - non_life.liability - non_life.credit)
        C0030: non_life.man_made - non_life.motor - non_life.marine - non_life.aviation - non_life.fire - non_life.liability - non_life.credit
      R0170: {title: Other catastrophes, C0010: other, C0020: other - non_life.other, C0030: non_life.other}
      R0190: {title: Non-life before diversification, C0010: parts, C0020: parts - net_parts, C0030: net_parts}
      R0200: {title: Diversification, C0010: gross - parts, C0020: gross - parts - (non_life.catastrophe - net_parts), C0030: relief}
      R0210: {title: Non-life after diversification, C0010: gross, C0020: gross - non_life.catastrophe, C0030: net_parts + relief}
      R0300:
        title: Health catastrophes
        C0010: illness
        C0020: illness - health.catastrophe
        C0030: health.catastrophe.mass_accident + health.catastrophe.concentration + health.catastrophe.pandemic + spread
      R0310: {title: Mass accident, C0010: accident, C0020: accident - health.catastrophe.mass_accident, C0030: health.catastrophe.mass_accident}
      R0320: {title: Accident concentration, C0010: crowd, C0020: crowd - health.catastrophe.concentration, C0030: health.catastrophe.concentration}
      R0330: {title: Pandemic, C0010: outbreak, C0020: outbreak - health.catastrophe.pandemic, C0030: health.catastrophe.pandemic}
      R0340:
        title: Diversification
        C0010: illness - accident - crowd - outbreak
        C0020: illness - accident - crowd - outbreak - spread
        C0030: spread
  S.27.01.01.02:
    title: Windstorm
    needs: [non_life.catastrophe]
    source: *codes
    let:
      insured: "sum(non_life.windstorm.sum_insured, by=non_life.windstorm.exposures.region)"
      gross: "max(sum(non_life.windstorm.events, over=catastrophe_event), over=event_scenario) * non_life.windstorm.loss"
      premium: "sum(non_life.windstorm.other.premiums.premium, by=non_life.windstorm.other.premiums.region)"
      is_second: "non_life.mitigation['windstorm', windstorm_region, 'B'] < non_life.mitigation['windstorm', windstorm_region, 'A']"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'B'], by=label(non_life.covers.scope, windstorm_region), where=non_life.covers.peril == 'windstorm' and non_life.covers.scope != 'all') if is_second else sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], by=label(non_life.covers.scope, windstorm_region), where=non_life.covers.peril == 'windstorm' and non_life.covers.scope != 'all')"
      kept: non_life.windstorm.regional
      again_elsewhere: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'windstorm_other' and non_life.covers.scope == 'all')"
      all_gross: sum(gross) + non_life.windstorm.other.loss
      all_net: sum(kept) + non_life.windstorm.other
      all_again: sum(again) + again_elsewhere
      combined: "sqrt((max(sum(non_life.windstorm.events, over=catastrophe_event), over=event_scenario) * aggregate(non_life.windstorm.region_correlation, non_life.windstorm.loss)) ** 2 + non_life.windstorm.other.loss ** 2)"
    columns: {C0040: Premiums, C0050: Sums insured, C0060: Specified loss, C0070: Factor, C0090: Before mitigation, C0100: Mitigation, C0110: Reinstatement premiums, C0120: After mitigation}
    series:
      - labels: {R0400: AT, R0410: BE, R0420: CZ, R0430: CH, R0440: DK, R0441: SI, R0450: FR, R0460: DE, R0461: HU, R0470: IS, R0480: IE, R0490: LU, R0500: NL, R0510: NO, R0520: PL, R0521: FI, R0530: ES, R0540: SE, R0550: UK, R0560: GU, R0570: MA, R0580: SM, R0590: RE}
        cells: {C0050: insured, C0060: non_life.windstorm.loss, C0070: non_life.windstorm.loss / insured if insured > 0 else 0, C0090: gross, C0100: gross - kept + again, C0110: again, C0120: kept}
      - labels: {R0610: northern_europe, R0620: western_europe, R0630: eastern_europe, R0640: southern_europe, R0650: central_western_asia, R0660: eastern_asia, R0670: south_south_eastern_asia, R0680: oceania, R0690: northern_africa, R0700: southern_africa, R0710: northern_america, R0720: caribbean_central_america, R0730: eastern_south_america, R0740: other_south_america, R0750: north_east_us, R0760: south_east_us, R0770: mid_west_us, R0780: western_us}
        cells: {C0040: premium}
    rows:
      R0600:
        title: Listed regions before diversification
        C0050: sum(insured)
        C0060: sum(non_life.windstorm.loss)
        C0070: sum(non_life.windstorm.loss) / sum(insured) if sum(insured) > 0 else 0
        C0090: sum(gross)
        C0100: sum(gross) - sum(kept) + sum(again)
        C0110: sum(again)
        C0120: sum(kept)
      R0790:
        title: Other regions before diversification
        C0040: sum(premium)
        C0090: non_life.windstorm.other.loss
        C0100: non_life.windstorm.other.loss - non_life.windstorm.other + again_elsewhere
        C0110: again_elsewhere
        C0120: non_life.windstorm.other
      R0800: {title: All regions before diversification, C0090: all_gross, C0100: all_gross - all_net + all_again, C0110: all_again, C0120: all_net}
      R0810: {title: Diversification, C0090: combined - all_gross, C0120: non_life.windstorm - all_net}
      R0820: {title: After diversification, C0090: combined, C0120: non_life.windstorm}
  S.27.01.01.03:
    title: Earthquake
    needs: [non_life.catastrophe]
    source: *codes
    let:
      insured: "sum(non_life.earthquake.sum_insured, by=non_life.earthquake.exposures.region)"
      gross: non_life.earthquake.loss
      premium: "sum(non_life.earthquake.other.premiums.premium, by=non_life.earthquake.other.premiums.region)"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], by=label(non_life.covers.scope, earthquake_region), where=non_life.covers.peril == 'earthquake' and non_life.covers.scope != 'all')"
      kept: non_life.earthquake.regional
      again_elsewhere: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'earthquake_other' and non_life.covers.scope == 'all')"
      all_gross: sum(gross) + non_life.earthquake.other.loss
      all_net: sum(kept) + non_life.earthquake.other
      all_again: sum(again) + again_elsewhere
      combined: "sqrt((aggregate(non_life.earthquake.region_correlation, non_life.earthquake.loss)) ** 2 + non_life.earthquake.other.loss ** 2)"
    columns: {C0130: Premiums, C0140: Sums insured, C0150: Specified loss, C0160: Factor, C0170: Before mitigation, C0180: Mitigation, C0190: Reinstatement premiums, C0200: After mitigation}
    series:
      - labels: {R0830: AT, R0840: BE, R0850: BG, R0860: CR, R0870: CY, R0880: CZ, R0890: CH, R0900: FR, R0910: DE, R0920: HE, R0930: HU, R0940: IT, R0950: MT, R0960: PT, R0970: RO, R0980: SK, R0990: SI, R1000: GU, R1010: MA, R1020: SM}
        cells: {C0140: insured, C0150: non_life.earthquake.loss, C0160: non_life.earthquake.loss / insured if insured > 0 else 0, C0170: gross, C0180: gross - kept + again, C0190: again, C0200: kept}
      - labels: {R1040: northern_europe, R1050: western_europe, R1060: eastern_europe, R1070: southern_europe, R1080: central_western_asia, R1090: eastern_asia, R1100: south_south_eastern_asia, R1110: oceania, R1120: northern_africa, R1130: southern_africa, R1140: northern_america, R1150: caribbean_central_america, R1160: eastern_south_america, R1170: other_south_america, R1180: north_east_us, R1190: south_east_us, R1200: mid_west_us, R1210: western_us}
        cells: {C0130: premium}
    rows:
      R1030:
        title: Listed regions before diversification
        C0140: sum(insured)
        C0150: sum(non_life.earthquake.loss)
        C0160: sum(non_life.earthquake.loss) / sum(insured) if sum(insured) > 0 else 0
        C0170: sum(gross)
        C0180: sum(gross) - sum(kept) + sum(again)
        C0190: sum(again)
        C0200: sum(kept)
      R1220:
        title: Other regions before diversification
        C0130: sum(premium)
        C0170: non_life.earthquake.other.loss
        C0180: non_life.earthquake.other.loss - non_life.earthquake.other + again_elsewhere
        C0190: again_elsewhere
        C0200: non_life.earthquake.other
      R1230: {title: All regions before diversification, C0170: all_gross, C0180: all_gross - all_net + all_again, C0190: all_again, C0200: all_net}
      R1240: {title: Diversification, C0170: combined - all_gross, C0200: non_life.earthquake - all_net}
      R1250: {title: After diversification, C0170: combined, C0200: non_life.earthquake}
  S.27.01.01.04:
    title: Flood
    needs: [non_life.catastrophe]
    source: *codes
    let:
      insured: "sum(non_life.flood.sum_insured, by=non_life.flood.exposures.region)"
      gross: "max(sum(non_life.flood.events, over=catastrophe_event), over=event_scenario) * non_life.flood.loss"
      premium: "sum(non_life.flood.other.premiums.premium, by=non_life.flood.other.premiums.region)"
      is_second: "non_life.mitigation['flood', flood_region, 'B'] < non_life.mitigation['flood', flood_region, 'A']"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'B'], by=label(non_life.covers.scope, flood_region), where=non_life.covers.peril == 'flood' and non_life.covers.scope != 'all') if is_second else sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], by=label(non_life.covers.scope, flood_region), where=non_life.covers.peril == 'flood' and non_life.covers.scope != 'all')"
      kept: non_life.flood.regional
      again_elsewhere: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'flood_other' and non_life.covers.scope == 'all')"
      all_gross: sum(gross) + non_life.flood.other.loss
      all_net: sum(kept) + non_life.flood.other
      all_again: sum(again) + again_elsewhere
      combined: "sqrt((max(sum(non_life.flood.events, over=catastrophe_event), over=event_scenario) * aggregate(non_life.flood.region_correlation, non_life.flood.loss)) ** 2 + non_life.flood.other.loss ** 2)"
    columns: {C0210: Premiums, C0220: Sums insured, C0230: Specified loss, C0240: Factor, C0260: Before mitigation, C0270: Mitigation, C0280: Reinstatement premiums, C0290: After mitigation}
    series:
      - labels: {R1260: AT, R1270: BE, R1280: BG, R1290: CZ, R1300: CH, R1310: FR, R1320: DE, R1330: HU, R1340: IT, R1350: PL, R1360: RO, R1370: SK, R1380: SI, R1390: UK}
        cells: {C0220: insured, C0230: non_life.flood.loss, C0240: non_life.flood.loss / insured if insured > 0 else 0, C0260: gross, C0270: gross - kept + again, C0280: again, C0290: kept}
      - labels: {R1291: DK, R1292: FI, R1295: LU, R1321: NL, R1325: NO, R1335: IE, R1385: SE}
        cells: {C0220: insured, C0230: non_life.flood.loss, C0240: non_life.flood.loss / insured if insured > 0 else 0, C0260: gross, C0270: gross - kept + again, C0280: again, C0290: kept}
        since: 2.10.0
      - labels: {R1410: northern_europe, R1420: western_europe, R1430: eastern_europe, R1440: southern_europe, R1450: central_western_asia, R1460: eastern_asia, R1470: south_south_eastern_asia, R1480: oceania, R1490: northern_africa, R1500: southern_africa, R1510: northern_america, R1520: caribbean_central_america, R1530: eastern_south_america, R1540: other_south_america, R1550: north_east_us, R1560: south_east_us, R1570: mid_west_us, R1580: western_us}
        cells: {C0210: premium}
    rows:
      R1400:
        title: Listed regions before diversification
        C0220: sum(insured)
        C0230: sum(non_life.flood.loss)
        C0240: sum(non_life.flood.loss) / sum(insured) if sum(insured) > 0 else 0
        C0260: sum(gross)
        C0270: sum(gross) - sum(kept) + sum(again)
        C0280: sum(again)
        C0290: sum(kept)
      R1590:
        title: Other regions before diversification
        C0210: sum(premium)
        C0260: non_life.flood.other.loss
        C0270: non_life.flood.other.loss - non_life.flood.other + again_elsewhere
        C0280: again_elsewhere
        C0290: non_life.flood.other
      R1600: {title: All regions before diversification, C0260: all_gross, C0270: all_gross - all_net + all_again, C0280: all_again, C0290: all_net}
      R1610: {title: Diversification, C0260: combined - all_gross, C0290: non_life.flood - all_net}
      R1620: {title: After diversification, C0260: combined, C0290: non_life.flood}
  S.27.01.01.05:
    title: Hail
    needs: [non_life.catastrophe]
    source: *codes
    let:
      insured: "sum(non_life.hail.sum_insured, by=non_life.hail.exposures.region)"
      gross: "max(sum(non_life.hail.events, over=catastrophe_event), over=event_scenario) * non_life.hail.loss"
      premium: "sum(non_life.hail.other.premiums.premium, by=non_life.hail.other.premiums.region)"
      is_second: "non_life.mitigation['hail', hail_region, 'B'] < non_life.mitigation['hail', hail_region, 'A']"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'B'], by=label(non_life.covers.scope, hail_region), where=non_life.covers.peril == 'hail' and non_life.covers.scope != 'all') if is_second else sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], by=label(non_life.covers.scope, hail_region), where=non_life.covers.peril == 'hail' and non_life.covers.scope != 'all')"
      kept: non_life.hail.regional
      again_elsewhere: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'hail_other' and non_life.covers.scope == 'all')"
      all_gross: sum(gross) + non_life.hail.other.loss
      all_net: sum(kept) + non_life.hail.other
      all_again: sum(again) + again_elsewhere
      combined: "sqrt((max(sum(non_life.hail.events, over=catastrophe_event), over=event_scenario) * aggregate(non_life.hail.region_correlation, non_life.hail.loss)) ** 2 + non_life.hail.other.loss ** 2)"
    columns: {C0300: Premiums, C0310: Sums insured, C0320: Specified loss, C0330: Factor, C0350: Before mitigation, C0360: Mitigation, C0370: Reinstatement premiums, C0380: After mitigation}
    series:
      - labels: {R1630: AT, R1640: BE, R1641: CZ, R1650: CH, R1660: FR, R1670: DE, R1680: IT, R1690: LU, R1700: NL, R1701: SI, R1710: ES}
        cells: {C0310: insured, C0320: non_life.hail.loss, C0330: non_life.hail.loss / insured if insured > 0 else 0, C0350: gross, C0360: gross - kept + again, C0370: again, C0380: kept}
      - labels: {R1702: PL}
        cells: {C0310: insured, C0320: non_life.hail.loss, C0330: non_life.hail.loss / insured if insured > 0 else 0, C0350: gross, C0360: gross - kept + again, C0370: again, C0380: kept}
        since: 2.10.0
      - labels: {R1730: northern_europe, R1740: western_europe, R1750: eastern_europe, R1760: southern_europe, R1770: central_western_asia, R1780: eastern_asia, R1790: south_south_eastern_asia, R1800: oceania, R1810: northern_africa, R1820: southern_africa, R1830: northern_america, R1840: caribbean_central_america, R1850: eastern_south_america, R1860: other_south_america, R1870: north_east_us, R1880: south_east_us, R1890: mid_west_us, R1900: western_us}
        cells: {C0300: premium}
    rows:
      R1720:
        title: Listed regions before diversification
        C0310: sum(insured)
        C0320: sum(non_life.hail.loss)
        C0330: sum(non_life.hail.loss) / sum(insured) if sum(insured) > 0 else 0
        C0350: sum(gross)
        C0360: sum(gross) - sum(kept) + sum(again)
        C0370: sum(again)
        C0380: sum(kept)
      R1910:
        title: Other regions before diversification
        C0300: sum(premium)
        C0350: non_life.hail.other.loss
        C0360: non_life.hail.other.loss - non_life.hail.other + again_elsewhere
        C0370: again_elsewhere
        C0380: non_life.hail.other
      R1920: {title: All regions before diversification, C0350: all_gross, C0360: all_gross - all_net + all_again, C0370: all_again, C0380: all_net}
      R1930: {title: Diversification, C0350: combined - all_gross, C0380: non_life.hail - all_net}
      R1940: {title: After diversification, C0350: combined, C0380: non_life.hail}
  S.27.01.01.06:
    title: Subsidence
    needs: [non_life.catastrophe]
    source: *codes
    let:
      insured: sum(non_life.subsidence.exposures.property)
      gross: sum(non_life.subsidence.loss)  # the zones of a region are fully correlated, so nothing has diversified yet
      kept: "sum(non_life.subsidence.regional) - non_life.event_mitigation['subsidence', 'all']"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'subsidence')"
    columns: {C0400: Sums insured, C0410: Specified loss, C0420: Factor, C0430: Before mitigation, C0440: Mitigation, C0450: Reinstatement premiums, C0460: After mitigation}
    rows:
      R1950:
        title: Before diversification
        C0400: insured
        C0410: gross
        C0420: gross / insured if insured > 0 else 0
        C0430: gross
        C0440: gross - kept + again
        C0450: again
        C0460: kept
      R1960:
        title: Diversification
        C0430: "aggregate(non_life.subsidence.region_correlation, non_life.subsidence.loss) - gross"
        C0460: non_life.subsidence - kept
      R1970:
        title: After diversification
        C0430: "aggregate(non_life.subsidence.region_correlation, non_life.subsidence.loss)"
        C0460: non_life.subsidence
  S.27.01.01.07:
    title: Non-proportional property reinsurance
    needs: [non_life.catastrophe]
    source: *codes
    let:
      gross: non_life.np_property.loss
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'np_property' and non_life.covers.scope == 'all')"
    columns: {C0470: Premiums, C0480: Before mitigation, C0490: Mitigation, C0500: Reinstatement premiums, C0510: After mitigation}
    rows:
      R2000:
        title: Non-proportional property reinsurance
        C0470: sum(non_life.np_property.premiums.premium)
        C0480: gross
        C0490: gross - non_life.np_property + again
        C0500: again
        C0510: non_life.np_property
  S.27.01.01.08:
    title: Motor vehicle liability
    needs: [non_life.catastrophe]
    source: *codes
    let:
      gross: non_life.motor.loss
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'motor' and non_life.covers.scope == 'all')"
    columns: {C0520: Vehicles with a high limit, C0530: Other vehicles, C0540: Before mitigation, C0550: Mitigation, C0560: Reinstatement premiums, C0570: After mitigation}
    rows:
      R2100:
        title: Motor vehicle liability
        C0520: non_life.motor.high_limit_count
        C0530: non_life.motor.low_limit_count
        C0540: gross
        C0550: gross - non_life.motor + again
        C0560: again
        C0570: non_life.motor
  S.27.01.01.09:
    title: Vessel collision
    needs: [non_life.catastrophe]
    source: *codes
    let:
      gross: "non_life.marine.vessel.loss + max(non_life.marine.vessels.recoverable, over=non_life.marine.vessels, empty=0, where=non_life.marine.vessels.hull + non_life.marine.vessels.liability + non_life.marine.vessels.pollution - non_life.marine.vessels.recoverable == non_life.marine.vessel.loss)"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'vessel' and non_life.covers.scope == 'all')"
    columns: {C0610: Before mitigation, C0620: Mitigation, C0630: Reinstatement premiums, C0640: After mitigation}
    rows:
      R2200: {title: Vessel collision, C0610: gross, C0620: gross - non_life.marine.vessel + again, C0630: again, C0640: non_life.marine.vessel}
  S.27.01.01.10:
    title: Platform explosion
    needs: [non_life.catastrophe]
    source: *codes
    let:
      gross: "non_life.marine.platform.loss + max(non_life.marine.platforms.recoverable, over=non_life.marine.platforms, empty=0, where=non_life.marine.platforms.sum_insured - non_life.marine.platforms.recoverable == non_life.marine.platform.loss)"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'platform' and non_life.covers.scope == 'all')"
    columns: {C0710: Before mitigation, C0720: Mitigation, C0730: Reinstatement premiums, C0740: After mitigation}
    rows:
      R2300:
        title: Platform explosion
        C0710: gross
        C0720: gross - non_life.marine.platform + again
        C0730: again
        C0740: non_life.marine.platform
  S.27.01.01.11:
    title: Marine
    needs: [non_life.catastrophe]
    source: *codes
    let:
      vessel: "non_life.marine.vessel.loss + max(non_life.marine.vessels.recoverable, over=non_life.marine.vessels, empty=0, where=non_life.marine.vessels.hull + non_life.marine.vessels.liability + non_life.marine.vessels.pollution - non_life.marine.vessels.recoverable == non_life.marine.vessel.loss)"
      platform: "non_life.marine.platform.loss + max(non_life.marine.platforms.recoverable, over=non_life.marine.platforms, empty=0, where=non_life.marine.platforms.sum_insured - non_life.marine.platforms.recoverable == non_life.marine.platform.loss)"
      parts: vessel + platform
      gross: sqrt(vessel ** 2 + platform ** 2)
      net_parts: non_life.marine.vessel + non_life.marine.platform
    columns: {C0760: Before mitigation, C0770: Mitigation, C0780: After mitigation}
    rows:
      R2400: {title: Before diversification, C0760: parts, C0770: parts - net_parts, C0780: net_parts}
      R2410: {title: Diversification, C0760: gross - parts, C0780: non_life.marine - net_parts}
      R2420: {title: After diversification, C0760: gross, C0770: gross - non_life.marine, C0780: non_life.marine}
  S.27.01.01.12:
    title: Aviation
    needs: [non_life.catastrophe]
    source: *codes
    let:
      gross: "non_life.aviation.loss + max(non_life.aviation.aircraft.recoverable, over=non_life.aviation.aircraft, empty=0, where=non_life.aviation.aircraft.hull + non_life.aviation.aircraft.liability - non_life.aviation.aircraft.recoverable == non_life.aviation.loss)"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'aviation' and non_life.covers.scope == 'all')"
    columns: {C0810: Before mitigation, C0820: Mitigation, C0830: Reinstatement premiums, C0840: After mitigation}
    rows:
      R2500: {title: Aviation, C0810: gross, C0820: gross - non_life.aviation + again, C0830: again, C0840: non_life.aviation}
  S.27.01.01.13:
    title: Fire
    needs: [non_life.catastrophe]
    source: *codes
    let:
      gross: "non_life.fire.loss + max(non_life.fire.concentrations.recoverable, over=non_life.fire.concentrations, empty=0, where=non_life.fire.concentrations.sum_insured - non_life.fire.concentrations.recoverable == non_life.fire.loss)"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'fire' and non_life.covers.scope == 'all')"
    omits:
      - {methods: {non_life.fire.loss: simplified}, columns: [C0850, C0860, C0870]}
    columns: {C0850: Before mitigation, C0860: Mitigation, C0870: Reinstatement premiums, C0880: After mitigation}
    rows:
      R2600: {title: Fire, C0850: gross, C0860: gross - non_life.fire + again, C0870: again, C0880: non_life.fire}
  S.27.01.01.14:
    title: "Liability, by group"
    needs: [non_life.catastrophe]
    source: *codes
    let:
      premium: "sum(non_life.liability.premiums.premium, by=non_life.liability.premiums.group)"
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], by=label(non_life.covers.scope, liability_group), where=non_life.covers.peril == 'liability')"
    columns: {C0890: Premiums, C0920: Before mitigation, C0930: Mitigation, C0940: Reinstatement premiums, C0950: After mitigation}
    series:
      - labels: {R2700: professional, R2710: employers, R2720: directors, R2730: general, R2740: non_proportional}
        cells: {C0890: premium, C0920: non_life.liability.loss, C0930: non_life.liability.loss - non_life.liability.by_group + again, C0940: again, C0950: non_life.liability.by_group}
    rows:
      R2750:
        title: Total
        C0890: sum(premium)
        C0920: sum(non_life.liability.loss)
        C0930: sum(non_life.liability.loss) - sum(non_life.liability.by_group) + sum(again)
        C0940: sum(again)
        C0950: sum(non_life.liability.by_group)
  S.27.01.01.15:
    title: Liability
    needs: [non_life.catastrophe]
    source: *codes
    let:
      parts: sum(non_life.liability.loss)
      gross: "aggregate(non_life.liability.correlation, non_life.liability.loss)"
      net_parts: sum(non_life.liability.by_group)
    columns: {C0960: Before mitigation, C0970: Mitigation, C0980: After mitigation}
    rows:
      R2800: {title: Before diversification, C0960: parts, C0970: parts - net_parts, C0980: net_parts}
      R2810: {title: Diversification, C0960: gross - parts, C0980: non_life.liability - net_parts}
      R2820: {title: After diversification, C0960: gross, C0970: gross - non_life.liability, C0980: non_life.liability}
  S.27.01.01.16:
    title: "Credit and suretyship, large defaults"
    needs: [non_life.catastrophe]
    source: *codes
    let:
      own_first: *own_first
      own_second: *own_second
      each: "non_life.credit.default.loss + (own_first if catastrophe_event == 'first' else own_second)"
      gross: sum(each)
      treated: sum(non_life.credit.default.loss)
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'credit_default' and non_life.covers.scope == 'all')"
      share: non_life.credit.default.loss / treated if treated > 0 else 0
    columns: {C1010: Before mitigation, C1020: Mitigation, C1030: Reinstatement premiums, C1040: After mitigation}
    series:
      - labels: {R2900: first, R2910: second}
        cells: {C1010: each, C1020: each - share * (non_life.credit.default - again), C1030: share * again, C1040: share * non_life.credit.default}
    rows:
      R2920: {title: Total, C1010: gross, C1020: gross - non_life.credit.default + again, C1030: again, C1040: non_life.credit.default}
  S.27.01.01.17:
    title: "Credit and suretyship, recession"
    needs: [non_life.catastrophe]
    source: *codes
    let:
      gross: non_life.credit.recession.loss
      again: "sum(non_life.cover.reinstatement_cost[non_life.covers, 'A'], over=non_life.covers, where=non_life.covers.peril == 'credit_recession' and non_life.covers.scope == 'all')"
    columns: {C1050: Premiums, C1060: Before mitigation, C1070: Mitigation, C1080: Reinstatement premiums, C1090: After mitigation}
    rows:
      R3000:
        title: "Credit and suretyship, recession"
        C1050: non_life.credit.premium
        C1060: gross
        C1070: gross - non_life.credit.recession + again
        C1080: again
        C1090: non_life.credit.recession
  S.27.01.01.18:
    title: Credit and suretyship
    needs: [non_life.catastrophe]
    source: *codes
    let:
      own_first: *own_first
      own_second: *own_second
      defaults: sum(non_life.credit.default.loss) + own_first + own_second
      parts: defaults + non_life.credit.recession.loss
      gross: sqrt(defaults ** 2 + non_life.credit.recession.loss ** 2)
      net_parts: non_life.credit.default + non_life.credit.recession
    columns: {C1100: Before mitigation, C1110: Mitigation, C1120: After mitigation}
    rows:
      R3100: {title: Before diversification, C1100: parts, C1110: parts - net_parts, C1120: net_parts}
      R3110: {title: Diversification, C1100: gross - parts, C1120: non_life.credit - net_parts}
      R3120: {title: After diversification, C1100: gross, C1110: gross - non_life.credit, C1120: non_life.credit}
  S.27.01.01.19:
    title: Other catastrophes
    needs: [non_life.catastrophe]
    source: *codes
    let:
      parts: sum(non_life.other.group_loss)
      gross: non_life.other.loss
      net_parts: parts - gross + non_life.other
    columns: {C1130: Premiums, C1140: Before mitigation, C1150: Mitigation, C1160: After mitigation}
    series:
      - labels: {R3200: transport, R3210: np_transport, R3220: miscellaneous, R3230: np_casualty, R3240: np_credit}
        cells: {C1130: non_life.other.premiums, C1140: non_life.other.group_loss}
    rows:
      R3250: {title: Before diversification, C1140: parts, C1150: parts - net_parts, C1160: net_parts}
      R3260: {title: Diversification, C1140: gross - parts, C1160: non_life.other - net_parts}
      R3270: {title: After diversification, C1140: gross, C1150: gross - non_life.other, C1160: non_life.other}
  S.27.01.01.20:
    title: Mass accident
    needs: [health.catastrophe]
    source: *codes
    let:
      again: "sum(health.accident_benefits.reinstatement, by=health.accident_benefits.country)"
      gross: sqrt(sum(health.mass_accident.loss ** 2))
    columns: {C1270: Before mitigation, C1280: Mitigation, C1290: Reinstatement premiums, C1300: After mitigation}
    series:
      - labels: {R3300: AT, R3310: BE, R3320: BG, R3330: HR, R3340: CY, R3350: CZ, R3360: DK, R3370: EE, R3380: FI, R3390: FR, R3400: GR, R3410: DE, R3420: HU, R3430: IS, R3440: IE, R3450: IT, R3460: LV, R3470: LT, R3480: LU, R3490: MT, R3500: NL, R3510: NO, R3520: PL, R3530: PT, R3540: RO, R3550: SK, R3560: SI, R3570: ES, R3580: SE, R3590: CH, R3600: GB}
        cells: {C1270: health.mass_accident.loss, C1280: health.mass_accident.loss - health.mass_accident.charge + again, C1290: again, C1300: health.mass_accident.charge}
    rows:
      R3610:
        title: Before diversification
        C1270: sum(health.mass_accident.loss)
        C1280: sum(health.mass_accident.loss) - sum(health.mass_accident.charge) + sum(again)
        C1290: sum(again)
        C1300: sum(health.mass_accident.charge)
      R3620:
        title: Diversification
        C1270: gross - sum(health.mass_accident.loss)
        C1300: health.catastrophe.mass_accident - sum(health.mass_accident.charge)
      R3630: {title: After diversification, C1270: gross, C1300: health.catastrophe.mass_accident}
  S.27.01.01.25:
    title: Pandemic
    needs: [health.catastrophe]
    source: *codes
    columns: {C1430: Income protection, C1510: Before mitigation, C1520: Mitigation, C1530: Reinstatement premiums, C1540: After mitigation}
    rows:
      R4420:
        title: All countries
        C1430: health.pandemic.income_exposure
        C1510: health.pandemic.loss
        C1520: health.pandemic.loss - health.catastrophe.pandemic + health.pandemic.reinstatement
        C1530: health.pandemic.reinstatement
        C1540: health.catastrophe.pandemic
