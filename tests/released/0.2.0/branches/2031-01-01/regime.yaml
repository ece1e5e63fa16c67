format: 1
title: Harbour Dues Code, as reviewed
