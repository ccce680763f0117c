lesson: 1
title: Convergence and conservation
summary: How fast the error falls, and why each cell's books balance.
scene:
  mesh: { example: diagonal, size: 4 }
  problem: { exact: sin(pi x) sin(pi y), f: auto, g: auto }

steps:
  - title: Halve the mesh size
    pictures: [u]
    tool: probe
    text: |
      To test a method, choose the answer first. Here $u = \sin \pi x \, \sin \pi y$, and the lab derives the
      source from it. With linear pieces on \value{cells} triangles, the error in $L^2$ is \value{errorL2}.
    predict:
      question: Halving $h$ divides that error by about…
      choices: [$2$, $4$, $8$]
      answer: 2
    task:
      text: Open *More* (⋯) among the tools, and choose *Refine all*.
      solution:
        mesh: { example: diagonal, size: 8 }
      responses:
        - when: cells = 128 and hangingNodes = 0
          result: |
            The error falls from \value{start.errorL2} to \value{errorL2}, nearly as $h^2$. The error of the
            [discrete gradient](define:lifted-data) goes from \value{start.errorG} to \value{errorG}, as $h$.
        - when: cells > 128
          hint: That is more than one halving. Undo until there are $128$ triangles.

  - title: Rates
    scene:
      view: { study: convergence }
    pictures: [convergence]
    controls: [degree]
    text: |
      On logarithmic axes, an error like $h^p$ is a line of slope $p$: the **rate**. For $k = 1$ we have seen rates
      $2$ and $1$.

      The paper proves stability and leaves the error analysis to known theory, so here we measure.
    predict:
      question: What is the rate in $L^2$ with quadratic pieces?
      choices: [$2$, $3$, $4$]
      answer: 2
    task:
      text: Raise the degree to $k = 2$.
      solution: { degree: 2 }
      responses:
        - when: degree > 1 and study.rateL2 > degree
          result: |
            With $k = \value{degree}$ the last rates are \value{study.rateL2} in $L^2$ and \value{study.rateG} for the
            gradient. For a smooth solution, $k+1$ and $k$ are the best that these spaces allow.

  - title: A corner that slows everything
    scene:
      mesh: { example: l-shape, size: 1 }
      problem: { exact: r^(2/3) sin(2theta/3) }
      view: { study: adaptivity }
    pictures: [adapted, adaptivity]
    controls: [options]
    text: |
      At the inner corner of this L, the solution $r^{2/3} \sin(2\theta/3)$ has an infinite gradient. With $N$
      unknowns, uniform refinement brings the gradient's error down only like $N^{-1/3}$. On the \value{cells}
      triangles it is \value{errorG}.

      Instead, we estimate the error on each cell and split only the worst.
    predict:
      question: Where will the small cells gather?
      choices: [At the inner corner, At all six corners, Where $u$ is largest]
      answer: 1
    task:
      text: Press *Play*, or take eight steps.
      solution:
        view: { options: { adaptivity: { step: 8 } } }
      responses:
        - when: study.step >= 8
          result: |
            They crowd into the inner corner. After \value{study.step} steps the error is \value{study.errorG}, with
            \value{study.unknowns} unknowns. It now falls about like $N^{-1/2}$, as for a smooth solution.

            The mesh is full of hanging nodes, and stays [face regular](define:face-regular).

  - title: Each cell's books balance
    scene:
      mesh: { example: diagonal, size: 2 }
      view: { study: conservation, options: { conservation: { cell: 0 } } }
    pictures: [operator, source]
    controls: []
    text: |
      $G_h$ has a partner, the [lifted divergence](define:lifted-divergence) $D_h$, and the two integrate by parts exactly. With no penalty
      in the way, the method therefore says
      $$-D_h G_h u_h = \Pi f$$
      at every point, where $\Pi f$ is the projection of the source. The pictures show the two sides.
    predict:
      question: On this coarse mesh, how well does the flux out of a cell match the source in it?
      choices: [Roughly, Only in the sum over all cells, To round-off]
      answer: 3
    task:
      text: Tap any other cell.
      solution:
        view: { options: { conservation: { cell: 3 } } }
      responses:
        - when: study.cell != 0 and study.outflow = study.produced
          result: |
            The source in that cell is \value{study.produced}, and the flux $-\avg{G_h u_h \cdot n}$ through its
            lettered faces adds up to \value{study.outflow}. What leaves one cell enters the next, so nothing is lost,
            although $u_h$ itself is off by \value{errorL2} in $L^2$.

            Classical LDG and SIPG conserve too. Their [numerical flux](define:numerical-flux) has the penalty's
            term in it, and here it is the average alone.
