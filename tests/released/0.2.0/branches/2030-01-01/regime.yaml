format: 1
name: harbour
title: Harbour Dues Code
description: A fictional regime that is written with branches, local names and templates.
acts:
  code: {title: Harbour Dues Code, url: "https://example.org/dues", article_url: "https://example.org/dues#{article}"}
headline: [total, total.net]
