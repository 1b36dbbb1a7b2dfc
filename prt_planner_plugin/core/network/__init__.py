"""Lines and points to a graph, and the fastest paths between its stations."""
