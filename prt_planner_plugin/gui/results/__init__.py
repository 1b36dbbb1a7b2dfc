"""What a planner sees of one plan: figures, tables, charts and the controls of its map."""
