"""Tables of trips or of origin-destination counts to trips between stations."""
