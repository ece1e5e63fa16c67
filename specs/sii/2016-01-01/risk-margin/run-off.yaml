format: 1
# What the full projection and its approximation risk by risk have in common.

templates:
  run_off_by_year:
    title: The reference undertaking in each year of a table
    arguments: [table, context, scr, source, scr_source]
    defaults: {manner: ""}
    uses:
      on_transferred_premiums:
        $name.future_scr:
          title: SCR of the reference undertaking in each year$manner
          symbol: SCR(t)
          over: $table
          scr: $scr
          source: $scr_source
    contexts:
      $context:
        title: Each future year$manner
        rows: $table
        start: $table.year == 0
        description: A net charge or the discretionary benefits, where they have no column, follow the other columns.
        set:
          provisions.discretionary: $name.benefits
          default.net: >
            (default.net * evaluate(default, $context) / default if default > 0 else 0)
            if given(default.net) or given(default.type1.net) or given(default.type2.net) else evaluate(default, $context)
          life.net: >
            (life.net * evaluate(life, $context) / life if life > 0 else 0) if given(life.net)
            else evaluate(evaluate(life, net), $context)
          health.net: >
            (health.net * evaluate(health, $context) / health if health > 0 else 0) if given(health.net)
            else evaluate(evaluate(health, net), $context)
          non_life.net: >
            (non_life.net * evaluate(non_life, $context) / non_life if non_life > 0 else 0) if given(non_life.net)
            else evaluate(evaluate(non_life, net), $context)
        source: $source

    rules:
      $name.benefits:
        title: Future discretionary benefits in each year$manner, where no column gives them
        description: They run off with the loss that they could absorb, and never exceed today's.
        unit: money
        over: $table
        let: {FDB: provisions.discretionary, absorbed: "evaluate(reference.absorbed, $context)"}
        formula: >
          FDB * min(absorbed / sum(absorbed, over=$table, where=$table.year == 0), 1)
          if any(absorbed > 0 and $table.year == 0, over=$table) else FDB
        source: {act: delegated_regulation, at: "Art. 38(1)(j), Art. 206(1)", confirmed: convention}
        checks:
          - require: FDB == 0 or all(absorbed == 0 or $table.year == 0, over=$table)
            message: >-
              $table does not run provisions.discretionary off, so its {provisions.discretionary} is
              taken to fall in step with the loss that it absorbs. Add a column driver.provisions.discretionary.
            level: warn
        examples:
          - given:
              {market: 0, default: 0, life: 100, life.net: 20, health: 0, non_life: 0, intangibles: 0,
               provisions.discretionary: 20,
               $table: [{year: 0, driver.life: 4}, {year: 1, driver.life: 1}]}
            expect: [20, 5]
            working: The loss to absorb falls from 80 to 20

      $scr:
        title: SCR of the reference undertaking in each year$manner, on the premiums given
        unit: money
        over: $table
        formula: >
          evaluate(reference.scr, reference, no_adjustment, $context) if reference.adjustment_is_supplied
          else evaluate(reference.scr, reference, no_absorbency, $context) if reference.absorbency_is_supplied
          else evaluate(reference.scr, reference, no_deferred_taxes, $context)
        source: {act: delegated_regulation, at: Art. 38(2), confirmed: text}
        examples:
          - {given: {$table: [{year: 0, scr: 100}, {year: 1, scr: 50}]}, expect: [100, 50], working: As given}

      $name.starting_scr:
        title: SCR in year 0 of the same obligations$manner
        unit: money
        formula: $name.future_scr[$table.business, 0] if has_row($table, $table.business, 0) else 0
        source: {act: delegated_regulation, at: Art. 38(2), confirmed: convention}
        examples:
          - {given: {$table: [{year: 0, scr: 100}, {year: 1, scr: 50}]}, expect: [100, 100], working: Year 0}

      $name.cost:
        title: Cost of capital in each year$manner
        unit: money
        formula: risk_margin.cost_of_capital * $name.future_scr
        source: {act: delegated_regulation, at: Art. 37(1), confirmed: text}
