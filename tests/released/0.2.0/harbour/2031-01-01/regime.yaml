format: 1
title: Harbour Fund Code, as reviewed
