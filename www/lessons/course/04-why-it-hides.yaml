lesson: 1
title: Why it hides, and on which meshes
summary: One cell decides them all, and only the connections count.
scene:
  mesh: { example: diagonal, size: 4 }
  lifting: k
  view: { show: weakest }

steps:
  - title: One cell decides
    scene:
      mesh: { example: criss-cross }
      view: { study: hiding, options: { hiding: { cell: 0, step: 0 } } }
    pictures: [u, gradient]
    controls: [options]
    text: |
      To hide, a function needs zero means in the cells and zero averages between them. Let us build one. On the
      bottom cell its corner values add up to $0$, so its mean is zero.

      A zero average fixes two corners of each neighbour, and a zero mean fixes the third.
    predict:
      question: The top cell is forced from the left, and also from the right. The two demands…
      choices: [agree, differ in sign, agree only for a symmetric start]
      answer: 1
    task:
      text: Press *Step* until the function has gone all the way round.
      solution:
        view: { options: { hiding: { cell: 0, step: -1 } } }
      responses:
        - when: study.isDone = true and study.clashes = 0 and lifting = k
          result: |
            Each neighbour is the *mirror image with the opposite sign*. Four changes of sign bring the function
            back to itself, so the loop fits and $\norm{G_h u_h} = \value{study.normGradient}$.

            Any start would have done. Three values with sum $0$ leave \value{study.shapes} free, and that is the
            dimension of the kernel.

  - title: Three meshes
    scene:
      mesh:
        vertices:
          [
            [-4.4, 2.2],
            [-3.4, 0.5],
            [-1.4, 0.5],
            [-0.4, 2.2],
            [-1.4, 3.9],
            [-3.4, 3.9],
            [-3.1, 2.2],
            [-1.7, 2.2],
            [0.6, 0.5],
            [4, 0.5],
            [4, 3.9],
            [0.6, 3.9],
            [1.7, 1.6],
            [2.9, 1.6],
            [2.9, 2.8],
            [1.7, 2.8],
            [-2.8, -2.4],
            [-1.2, -3.7],
            [1.9, -3.4],
            [2.6, -1.4],
            [0.9, -0.3],
            [-1.6, -0.6],
            [0.4, -2.1],
          ]
        cells:
          [
            [0, 1, 6],
            [1, 7, 6],
            [1, 2, 7],
            [2, 3, 7],
            [3, 4, 7],
            [4, 6, 7],
            [4, 5, 6],
            [5, 0, 6],
            [8, 9, 12],
            [9, 13, 12],
            [9, 10, 13],
            [10, 14, 13],
            [10, 11, 14],
            [11, 15, 14],
            [11, 8, 15],
            [8, 12, 15],
            [16, 17, 22],
            [17, 18, 22],
            [18, 19, 22],
            [19, 20, 22],
            [20, 21, 22],
            [21, 16, 22],
          ]
      view: { study: hiding, options: { hiding: { cell: 0, step: 0 } } }
    pictures: [u]
    controls: []
    text: |
      Here are three meshes: a hexagon with two inner vertices, a ring round a hole, and a lopsided fan. With
      $k = 1$ and lifting $k$, just one of them has a kernel.
    predict:
      question: Which one?
      choices: [The hexagon, The ring, The lopsided fan]
      answer: 3
    task:
      text: Tap a cell of each mesh, until a function fits all the way round.
      solution:
        view: { options: { hiding: { cell: 16, step: -1 } } }
      responses:
        - when: study.isDone = true and study.fittingShapes > 0
          result: |
            Round the fan, \value{study.fittingShapes} independent functions fit. Lengths and angles play no part:
            a mirror image is taken corner by corner, so *only the connections count*.

            The other two look more regular, but there every start comes back changed.
        - when: study.isDone = true and study.clashes > 0
          hint: It clashes at the cross, and on this mesh so does every other start. Try another mesh.

  - title: Odd vertices
    scene:
      mesh: { example: flipped, size: 4 }
    pictures: [u]
    tool: flip
    text: |
      This grid has no kernel, and the \value{oddVertices} ringed vertices are to blame. Remember that the value at
      a vertex changes its sign from each cell to the next.
    predict:
      question: What do the ringed vertices have in common?
      choices: [The smallest angles, An odd number of cells, More cells than the others]
      answer: 2
    task:
      text: Flip one edge so that all the rings go.
      solution:
        mesh: { example: diagonal, size: 4 }
      responses:
        - when: oddVertices = 0 and kernel > 0
          result: |
            The kernel is back, with dimension \value{kernel}. Round a vertex with five or seven cells a value
            returns as its own negative, so it must be $0$. Two such zeros in one cell leave nothing, since the
            mean is zero too.

            A mesh drawn at random has many odd vertices. That is why it seldom has a kernel at $k = 1$.
        - when: oddVertices > 0 and normBroken != start.normBroken
          hint: Now there are \value{oddVertices} rings. A flip changes the count of cells at four vertices.

  - title: No escape at $k = 3$
    scene:
      mesh: { example: flipped, size: 4 }
      view: { study: hiding }
    pictures: [u, gradient]
    controls: [degree]
    text: |
      Here is the grid with odd vertices again, and $G_h u_h$ is zero except beside the clashes. At a higher
      degree, a hiding function is orthogonal on each cell to all polynomials of lower degree. It spreads by the
      same rule.
    predict:
      question: Do the odd vertices keep the kernel away at every degree?
      choices: ["Yes", "No"]
      answer: 2
    task:
      text: Raise the degree $k$ until a function fits.
      solution: { degree: 3 }
      responses:
        - when: study.fittingShapes > 0 and study.clashes = 0 and study.isDone = true
          result: |
            With $k = \value{degree}$, $\norm{G_h u_h} = \value{study.normGradient}$. In barycentric coordinates the
            cubic is
            $$(\lambda_1 - \lambda_2)(\lambda_2 - \lambda_3)(\lambda_3 - \lambda_1).$$
            It is its own negative mirror image, so it fits round any loop: at $k = 3$, *every* matching mesh of
            triangles has a kernel. The cure cannot be a better mesh.
        - when: degree > 1 and study.clashes > 0
          hint: With $k = \value{degree}$ it still clashes. Go on.
