format: 1
# The life charges of a case that gives `policies`. Other life business stands beside them, in `life.groups`.

templates:
  from_policies:
    title: A life charge from the policies
    arguments: [title, own, column, at]
    defaults: {floored: true, expect: 50, working: Only the group that loses}
    rules:
      $name:
        methods:
          policies:
            title: From the policies
            when: given(policies)
            formula: max($own + $name.elsewhere, 0)
            source: &article {act: delegated_regulation, at: $at, confirmed: text}
            examples:
              - {given: {policies: [{id: A}], $own: 7, $name.elsewhere: 50}, expect: 57, working: 7 + 50}
      $name.elsewhere:
        title: Loss on the business that is valued elsewhere, from $title
        unit: money
        let: {loss: life.groups.$column}
        formula: sum(max(loss, 0) if $floored else loss, over=life.groups) if given(life.groups) else 0
        source: *article
        examples:
          - {given: {life.groups: [{name: A, $column: 50}, {name: B, $column: -20}]}, expect: $expect, working: $working}
  not_in_policies:
    title: A risk that the policies do not carry
    arguments: [at]
    rules:
      $name:
        methods:
          policies:
            title: None, as the policies do not carry it
            when: given(policies) and not given(life.groups)
            formula: 0
            source: {act: delegated_regulation, at: $at, confirmed: text}
            examples:
              - {given: {policies: [{id: A}]}, expect: 0, working: No product carries it}

uses:
  from_policies:
    life.mortality: {title: mortality risk, own: policies.mortality, column: mortality, at: Art. 137}
    life.longevity: {title: longevity risk, own: policies.longevity, column: longevity, at: Art. 138}
    life.expense:
      title: expense risk
      own: policies.expense_risk
      column: expense
      at: Art. 140
      floored: false
      expect: 30
      working: The stress applies to every group
    life.lapse.up: {title: a rise in lapses, own: policies.lapse_up, column: lapse_up, at: Art. 142(2)}
    life.lapse.down: {title: a fall in lapses, own: policies.lapse_down, column: lapse_down, at: Art. 142(3)}
    life.lapse.mass: {title: mass lapse, own: policies.lapse_mass, column: lapse_mass, at: Art. 142(6)}
    life.catastrophe: {title: catastrophe risk, own: policies.catastrophe, column: catastrophe, at: Art. 143}
  not_in_policies:
    life.disability: {at: Art. 139}
    life.revision: {at: Art. 141}

coverage:
  Art. 137: &projected {status: computed, note: "From `policies`. For other business, the user supplies the result."}
  Art. 138: *projected
  Art. 140: *projected
  Art. 142: *projected
  Art. 143: *projected
