format: 1
title: The PRA publishes its own ultimate forward rates

inputs:
  extrapolation.ultimate_forward_rate:
    hint: The PRA publishes it for each currency with its curves. Write it as a mapping from currency to rate.
    methods: {published: ~}
