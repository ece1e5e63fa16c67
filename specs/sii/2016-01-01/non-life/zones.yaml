format: 1
axes:
  hazard_region:
    title: Region of any natural peril
    source: {act: delegated_regulation, at: Annex IX, confirmed: text}
    labels: [AT, BE, BG, CH, CR, CY, CZ, DE, DK, ES, FI, FR, GU, HE, HU, IE, IS, IT, LU, MA, MT, NL, "NO", PL, PT,
      RE, RO, SE, SI, SK, SM, UK]
  risk_zone:
    title: Risk zone
    description: The zone's number in Annexes IX and X. A region of one zone has only zone 1.
    source: {act: delegated_regulation, at: Annex IX, confirmed: text}
    labels: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
      29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56,
      57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84,
      85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109,
      110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124]
  postcode_area:
    title: Start of a postcode
    description: The first two digits; one for Belgium; the letters for the United Kingdom and Ireland's counties.
    source: {act: delegated_regulation, at: Annex IX, confirmed: text}
    labels: ["00", "01", "02", "03", "04", "05", "06", "07", "08", "09", "10", "11", "12", "13", "14", "15", "16",
      "17", "18", "19", "20", "21", "22", "23", "24", "25", "26", "27", "28", "29", "30", "31", "32", "33", "34",
      "35", "36", "37", "38", "39", "40", "41", "42", "43", "44", "45", "46", "47", "48", "49", "50", "51", "52",
      "53", "54", "55", "56", "57", "58", "59", "60", "61", "62", "63", "64", "65", "66", "67", "68", "69", "70",
      "71", "72", "73", "74", "75", "76", "77", "78", "79", "80", "81", "82", "83", "84", "85", "86", "87", "88",
      "89", "90", "91", "92", "93", "94", "95", "96", "97", "98", "99", AB, AL, B, BA, BB, BD, BH, BL, BN, BR, BS,
      BT, CA, CB, CE, CF, CH, CK, CM, CN, CO, CR, CT, CV, CW, DA, DD, DE, DG, DH, DL, DN, DT, DY, E, EC, EH, EN, EX,
      FK, FY, G, GL, GU, GY, HA, HD, HG, HP, HR, HS, HU, HX, IG, IM, IP, IV, JE, KA, KE, KK, KT, KW, KY, L, LA, LD,
      LE, LH, LK, LL, LM, LN, LS, LU, M, ME, MH, MK, ML, MN, MO, N, NE, NG, NN, NP, NR, NW, OL, OX, OY, PA, PE, PH,
      PL, PO, PR, RG, RH, RM, RN, S, SA, SE, SG, SK, SL, SM, SN, SO, SP, SR, SS, ST, SW, SY, TA, TD, TF, TN, TQ, TR,
      TS, TW, TY, UB, W, WA, WC, WD, WF, WH, WN, WR, WS, WV, WW, WX, YO, ZE]
    aliases: {0: "00", 1: "01", 2: "02", 3: "03", 4: "04", 5: "05", 6: "06", 7: "07", 8: "08", 9: "09"}

parameters:
  non_life.postcode_zone:
    title: Risk zone of a postcode
    type: risk_zone
    over: [hazard_region, postcode_area]
    file: data/postcodes.yaml
    hint: Check the start of the postcode. For a region whose postcodes are not mapped, give the zone's number.
    source: {act: delegated_regulation, at: Annex IX, confirmed: text}
    note: Regions zoned by administrative unit, and Slovenia, are not mapped. The annex misprints France's zone 5 as 4.
