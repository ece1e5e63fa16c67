format: 1
# The SLT health charges when future discretionary benefits may change.
inputs:
  health.slt.net:
    title: SLT health risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.disability.net:
    title: Health disability-morbidity risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt.disability
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.expense.net:
    title: Health expense risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt.expense
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.income.net:
    title: Income protection disability-morbidity risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt.income
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.lapse.net:
    title: SLT health lapse risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt.lapse
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.lapse.down.net:
    title: Permanent fall in SLT health lapse rates, net of profit sharing
    unit: money
    charge: true
    default: health.slt.lapse.down
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.lapse.mass.net:
    title: SLT health mass lapse, net of profit sharing
    unit: money
    charge: true
    default: health.slt.lapse.mass
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.lapse.up.net:
    title: Permanent rise in SLT health lapse rates, net of profit sharing
    unit: money
    charge: true
    default: health.slt.lapse.up
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.longevity.net:
    title: Health longevity risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt.longevity
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.medical.net:
    title: Medical expense disability-morbidity risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt.medical
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.medical.down.net:
    title: Fall in medical payments, net of profit sharing
    unit: money
    charge: true
    default: health.slt.medical.down
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.medical.up.net:
    title: Rise in medical payments, net of profit sharing
    unit: money
    charge: true
    default: health.slt.medical.up
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.mortality.net:
    title: Health mortality risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt.mortality
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}
  health.slt.revision.net:
    title: Health revision risk, net of profit sharing
    unit: money
    charge: true
    default: health.slt.revision
    source: {act: delegated_regulation, at: Art. 206(2), confirmed: text}

contexts:
  net:
    set:
      health.slt: health.slt.net
      health.slt.disability: health.slt.disability.net
      health.slt.expense: health.slt.expense.net
      health.slt.income: health.slt.income.net
      health.slt.lapse: health.slt.lapse.net
      health.slt.lapse.down: health.slt.lapse.down.net
      health.slt.lapse.mass: health.slt.lapse.mass.net
      health.slt.lapse.up: health.slt.lapse.up.net
      health.slt.longevity: health.slt.longevity.net
      health.slt.medical: health.slt.medical.net
      health.slt.medical.down: health.slt.medical.down.net
      health.slt.medical.up: health.slt.medical.up.net
      health.slt.mortality: health.slt.mortality.net
      health.slt.revision: health.slt.revision.net
