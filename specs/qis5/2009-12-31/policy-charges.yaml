format: 1
# The life charges and provisions of a case that gives `policies`. Other life business stands beside them, in `life.groups`.

templates:
  from_policies:
    title: A life charge from the policies
    arguments: [title, own, column]
    defaults: {floored: true, expect: 50, working: Only the group that loses}
    rules:
      $name:
        methods:
          policies:
            title: From the policies
            when: given(policies)
            formula: max($own + $name.elsewhere, 0)
            source: &article {act: qis5, at: Life underwriting risk, confirmed: recalled}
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
    rules:
      $name:
        methods:
          policies:
            title: None, as the policies do not carry it
            when: given(policies) and not given(life.groups)
            formula: 0
            source: {act: qis5, at: Life underwriting risk, confirmed: recalled}
            examples:
              - {given: {policies: [{id: A}]}, expect: 0, working: No product carries it}

uses:
  from_policies:
    life.mortality: {title: mortality risk, own: policies.mortality, column: mortality}
    life.longevity: {title: longevity risk, own: policies.longevity, column: longevity}
    life.expense:
      title: expense risk
      own: policies.expense_risk
      column: expense
      floored: false
      expect: 30
      working: The stress applies to every group
    life.lapse.up: {title: a rise in lapses, own: policies.lapse_up, column: lapse_up}
    life.lapse.down: {title: a fall in lapses, own: policies.lapse_down, column: lapse_down}
    life.lapse.mass: {title: mass lapse, own: policies.lapse_mass, column: lapse_mass}
    life.catastrophe: {title: catastrophe risk, own: policies.catastrophe, column: catastrophe}
  not_in_policies:
    life.disability: {}
    life.revision: {}
