format: 1
title: Cheaper capital
parameters:
  margin.rate: {value: 5%, source: {act: code, at: Art. 7, confirmed: secondary, via: The harbour gazette}}
