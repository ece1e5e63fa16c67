format: 1
title: Participations are exempt from deduction only with the supervisor's permission
tables:
  assets:
    columns:
      deduction_exempt:
        description: The supervisor has permitted it, under Article 92(1a) of the Directive.
        source: {act: r2026_269, at: Art. 68(3), confirmed: text}
        checks:
          - require: not assets.deduction_exempt
            message: >-
              From 30 January 2027 it is not enough that the group's solvency includes the participation. Keep
              `deduction_exempt` only if the supervisor has permitted it.
            level: warn
