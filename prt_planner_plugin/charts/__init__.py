"""Charts, the same on screen and on paper. Only `palette` and `catalogue` import without matplotlib."""
