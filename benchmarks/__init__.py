"""Speed and memory, as ratios of paired runs. Run them all with `python -m benchmarks`."""
