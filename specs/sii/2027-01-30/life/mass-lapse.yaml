format: 1
title: Both mass lapse events apply to the contracts under reinsurance accepted
coverage:
  Art. 142:
    title: Lapse risk
    status: computed
    note: >
      From `policies`. For other business, the user supplies the result. For reinsurance accepted, both the 70% and the 40%
      event apply to the underlying contracts.
