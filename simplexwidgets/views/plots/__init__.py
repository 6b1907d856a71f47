"""Pictures of a problem: a number line, a plane, a polyhedron, or a chart of the objective."""
