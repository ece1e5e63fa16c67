"""What a finished run can say about itself: the inputs without effect, and the readings that move it."""
