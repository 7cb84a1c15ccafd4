# The tetrahedra of a mesh, for the report and a table of verdicts by cell. See docs/meshes.md.
name: bracket
orbit: { prove: 20000 }
regions:
  - mesh: ../examples/bracket.msh
