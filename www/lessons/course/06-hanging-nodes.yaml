lesson: 1
title: Hanging nodes and face regularity
summary: Which meshes the theorem covers, and what it leaves open.
scene:
  mesh: { example: figure-1-left }
cover:
  mesh: { example: refined-l-shape, size: 1 }

steps:
  - title: Sides and faces
    scene:
      mesh: { example: diagonal, size: 1 }
    pictures: [u]
    tool: split
    text: |
      Broken functions need not match across cells, so the cells need not match either. A vertex in the middle of
      a neighbour's side is a **hanging node**.

      A triangle always has three *sides*. An inner *face* is what two cells have in common.
    predict:
      question: Split one of these triangles in four. How many faces lie along the diagonal?
      choices: [One, Two, Three]
      answer: 2
    task:
      text: Tap one triangle to split it.
      solution:
        mesh:
          vertices: [[0, 0], [1, 0], [1, 1], [0, 1], [0.5, 0], [1, 0.5], [0.5, 0.5]]
          cells: [[0, 2, 3], [0, 4, 6], [4, 1, 5], [6, 5, 2], [4, 5, 6]]
      responses:
        - when: cells = 5 and hangingNodes = 1
          result: |
            The large triangle now meets two small ones, so its one side holds two faces. With those between
            the small triangles, the mesh has \value{interiorFaces} inner faces.

            Jumps, averages and $h_F$ all belong to faces. Nothing else in the method changes.
        - when: cells > 5
          hint: That is more than one split. Undo until only one triangle is split.

  - title: Regular for whom?
    pictures: [u]
    controls: []
    text: |
      A face is **regular** for a cell if it is a whole side of that cell. A mesh is **face regular** if each
      face is regular for at least one cell.

      This is the left mesh of the paper's Figure 1.
    predict:
      question: For how many cells is the upper half of the vertical line regular?
      choices: [None, One, Two]
      answer: 2
    task:
      text: Tap or point at the vertical line.
      solution: { probe: [0, 0.5] }
      responses:
        - when: probe.sides = 2 and probe.regularFor = 1
          result: |
            It is regular for \value{probe.regularFor} of its \value{probe.sides} cells, the small one. That is
            enough for the proof. The [witness](define:witness) $\tau_h$ answers the jump from the small cell, and has no flux through
            the long side. The average $\avg{\tau_h \cdot n}$ then catches half of what it would.
        - when: probe.sides > 0
          hint: That face is a whole side of each cell that it touches. Try the vertical line.

  - title: Split as you please
    scene:
      mesh: { example: l-shape, size: 1 }
      problem: { exact: 1 + 2x - y, f: auto, g: auto }
    pictures: [u]
    tool: split
    text: |
      A matching mesh stays face regular when triangles are split in four, however unevenly. Here the exact
      solution is the plane $u = 1 + 2x - y$, and the method finds it. Its boundary values $g$ enter through
      [the lifting of the data](define:lifted-data), $r_h(g)$.
    predict:
      question: What error will hanging nodes bring?
      choices: [None but round-off, A small one near each node, One that spreads everywhere]
      answer: 1
    task:
      text: Split cells until the mesh has at least four hanging nodes.
      solution:
        mesh: { example: refined-l-shape, size: 1 }
      responses:
        - when: hangingNodes >= 4 and errorL2 < 1e-8
          result: |
            With \value{hangingNodes} hanging nodes the error is \value{errorL2}, which is round-off. The least
            ratio $\norm{G_h v_h} / \norm{v_h}_{1,h}$ was \value{start.lower}, and is \value{lower}.

            The theorem's constants also need [contact regularity](define:contact-regular): no face may become ever smaller compared
            with a cell that it touches.
        - when: cells > start.cells
          hint: Go on. The count stands at \value{hangingNodes}.

  - title: Outside the theorem
    pictures: [u]
    tool: cut
    controls: [verdict]
    text: |
      Cut the right triangle so that its new vertex misses the hanging node. The piece between the two nodes is
      then a whole side of neither cell: an **irregular** face. The witness $\tau_h$ cannot answer a jump there.
    predict:
      question: What does the theorem say of such a mesh?
      choices: [That the method is stable, That it is unstable, Nothing]
      answer: 3
    task:
      text: Tap the rightmost vertex, then the vertical line a little off its middle.
      solution:
        mesh: { example: figure-1-right }
      responses:
        - when: irregularFaces > 0 and kernel = 0
          result: |
            The theorem is silent, but we can compute. On this mesh
            $\norm{G_h v_h} \ge \value{lower} \, \norm{v_h}_{1,h}$ for every $v_h$; before the cut the constant was
            \value{start.lower}.

            Face regularity is what this proof needs. A mesh without it is outside the theorem, which is not the
            same as unstable.
        - when: cells > start.cells
          hint: Each face is still regular for some cell. Undo, and end the cut between the node and a corner.
