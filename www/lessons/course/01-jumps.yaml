lesson: 1
title: Broken functions, jumps and averages
summary: One polynomial for each triangle, and no promise that they meet.
scene:
  mesh: { example: diagonal, size: 1 }
  view: { show: typed, formulas: [2, -1] }
cover:
  mesh: { example: diagonal, size: 2 }
  view: { formulas: [x, -y, 1 - x, y, x - 1, y, -x, y - x] }

steps:
  - title: Two values on one face
    pictures: [u]
    controls: []
    text: |
      A *broken* function is a polynomial on each cell of a mesh, and the pieces need not meet. This one is
      $2$ on the lower triangle and $-1$ on the upper.

      So on the *face* between them it has two values, its *traces*. Their difference is the **jump**
      $\jump{u_h}$, and their mean is the **average** $\avg{u_h}$.
    predict:
      question: What are the jump, up to its sign, and the average?
      choices:
        - Jump $1$, average $1/2$
        - Jump $3$, average $1/2$
        - Jump $3$, average $3/2$
      answer: 2
    task:
      text: Tap or point at the diagonal.
      solution: { probe: [0.5, 0.5] }
      responses:
        - when: probe.sides = 2
          result: |
            The traces are \value{probe.first} and \value{probe.second}, so $\jump{u_h} = \value{probe.jump}$
            and $\avg{u_h} = \value{probe.average}$. The gold band is as wide as the jump is large.

            Which cell comes first is a free choice. The face's normal points out of that cell, so the
            jump times the normal is the same either way.
        - when: probe.sides = 1
          hint: That is the boundary. Try the face between the two triangles.

  - title: At the boundary
    pictures: [u]
    controls: []
    text: |
      A face on the boundary has only one cell, and so only one trace. We want to solve problems with $u = 0$
      there, and nothing forces a broken function to obey. The jump is defined so that it measures the offence.
    predict:
      question: What is the jump on the bottom side, where $u_h = 2$?
      choices:
        - $0$, since there is no neighbour
        - Half the trace
        - The whole trace
      answer: 3
    task:
      text: Tap or point at a side of the square.
      solution: { probe: [0.5, 0] }
      responses:
        - when: probe.sides = 1
          result: |
            The trace there is \value{probe.first}, and $\jump{u_h} = \value{probe.jump}$: the function falls to
            $0$ outside. By convention the average is the trace too.

            So a function has no jumps at all just when it is continuous *and* zero on the boundary.
        - when: probe.sides = 2
          hint: That face has two cells. Try the outline of the square.

  - title: Close the gaps
    scene:
      mesh: { example: criss-cross }
      view: { formulas: [1 + y, 1 - x, 1 - y, 0] }
    pictures: [u]
    controls: [options]
    text: |
      Three sides of a pyramid stand on the square $(-1,1)^2$. Its peak, of height $1$, is at the origin. On
      the paper's cell $K_4$ the fourth side is missing, and gold marks the gaps.
    predict:
      question: How many linear functions on $K_4$ leave no jump anywhere?
      choices: [None, Exactly one, Infinitely many]
      answer: 2
    task:
      text: Type a formula in $x$ and $y$ for $K_4$ that makes all the gold vanish.
      solution:
        view: { formulas: [1 + y, 1 - x, 1 - y, 1 + x] }
      responses:
        - when: normBroken = 2 and normGradient = 2
          result: |
            No jump is left. The three corners fix a linear function, so $1 + x$ is the only one.

            Continuous finite elements use only such functions, and this mesh has just the pyramid and its
            multiples. The broken space has \value{unknowns} unknowns.
        - when: normBroken != start.normBroken
          hint: Some gold is left. The piece must be $1$ at the origin and $0$ where $x = -1$.

  - title: A norm that sees jumps
    scene:
      view: { formulas: [1] }
    pictures: [u]
    tool: split
    text: |
      Here $u_h = 1$. Its gradient is zero in every cell, so a norm has to count the jumps too, each against
      the length $h_F$ of its face:
      $$\norm{u_h}_{1,h}^2 = \norm{\nabla_h u_h}^2 + \sum_F \frac{\norm{\jump{u_h}}_F^2}{h_F}.$$
      On these two triangles $\norm{u_h}_{1,h} = \value{normBroken}$.
    predict:
      question: The mesh is refined and $u_h$ stays $1$. What does the norm do?
      choices: [It falls, It stays the same, It grows]
      answer: 3
    task:
      text: Tap a triangle to split it.
      solution:
        mesh: { example: diagonal, size: 2 }
      responses:
        - when: boundaryFaces > start.boundaryFaces
          result: |
            Each of the \value{boundaryFaces} boundary faces adds $1$ to the sum, however short it is, so
            $\norm{u_h}_{1,h} = \value{normBroken}$.

            On a fine mesh a jump costs dearly, as a steep ramp one cell wide would. This norm is the yardstick
            for all that follows.
