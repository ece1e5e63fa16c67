format: 1
title: Long-term and unlisted equity
parameters:
  assets.kind_in_force:
    values: {long_term_equity_type1: true, long_term_equity_type2: true}
    source:
      {act: r2019_981, at: "Art. 164a, Art. 164b, Art. 171a, Art. 178", confirmed: text}
  market.equity.base_shock:
    values: {long_term_equity_type1: 22%, long_term_equity_type2: 22%}
    source: {act: r2019_981, at: "Art. 169, Art. 170, Art. 171a", confirmed: text}

coverage:
  Art. 168a:
    title: Unlisted portfolios that count as type 1
    status: not_covered
    note: The tests are not run. Give a portfolio that passes them the kind `equity_type1`.
  Art. 171a: {title: Long-term equity, status: computed, note: The conditions are stated by the asset's kind.}
