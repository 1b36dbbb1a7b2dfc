"""An instance to tours. Solvers see matrices and trips, never geometry."""
