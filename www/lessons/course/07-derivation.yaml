lesson: 1
title: Where LDG comes from
summary: From a first-order system and two numerical fluxes to $G_h$, with one lifting by hand.
scene:
  mesh: { example: criss-cross }
cover:
  mesh: { example: diagonal, size: 3 }
  picture: gradient

steps:
  - title: Two equations of first order
    scene:
      view: { show: typed, formulas: [3, 1, 0, 1] }
    pictures: [u]
    controls: []
    text: |
      Write $-\Delta u = f$ as $\sigma = \nabla u$ and $-\operatorname{div} \sigma = f$. On one cell $K$, test the
      first with a polynomial field $\tau$ and integrate by parts:
      $$\int_K \sigma_h \cdot \tau = -\int_K u_h \operatorname{div} \tau + \int_{\partial K} \hat u \, \tau \cdot n.$$
      A face has two [traces](define:trace), so we must choose a value $\hat u$: a
      [numerical flux](define:numerical-flux).
    predict:
      question: Let each cell take its own trace for $\hat u$. Then $\sigma_h$ here is…
      choices: [zero, large at the jumps, not defined]
      answer: 1
    task:
      text: Tap or point at a face between two cells.
      solution: { probe: [0.5, -0.5] }
      responses:
        - when: probe.sides = 2
          result: |
            That choice gives $\sigma_h = \nabla_h u_h$, which is zero for these constants: no cell would hear of
            another. LDG gives both cells the average. Here the traces are \value{probe.first} and
            \value{probe.second}, so $\hat u = \avg{u_h} = \value{probe.average}$.

            On the boundary $\hat u = 0$, the value that $u$ should have.
        - when: probe.sides = 1
          hint: That is the boundary. Try a diagonal.

  - title: Why it is called local
    scene:
      view: { show: typed, formulas: [0, 0, 0, 0] }
    controls: [options]
    text: |
      Integrate back by parts, and $\hat u - u_h$ is left on $\partial K$: half a jump inside, a whole one on the
      boundary. Add up the cells:
      $$\int_\Omega \sigma_h \cdot \tau = \int_\Omega \nabla_h u_h \cdot \tau - \sum_F \int_F \jump{u_h} \avg{\tau \cdot n}.$$
      The last sum is the [lifting](define:lifting). So $\sigma_h = G_h u_h$.
    predict:
      question: Change $u_h$ on one of these four cells. On how many does $\sigma_h$ change?
      choices: [One, Three, All four]
      answer: 2
    task:
      text: Type `1` for one cell.
      solution:
        view: { formulas: [1, 0, 0, 0] }
      responses:
        - when: normBroken = 1.7320508
          result: |
            $\norm{\sigma_h} = \value{normGradient}$, all of it on that cell and its two neighbours.

            Since $\hat u$ does not involve $\sigma_h$, each cell finds its $\sigma_h$ from a small system of its
            own, and $\sigma_h$ drops out of the large one. That is what **local** means.
        - when: normBroken > 0
          hint: Put `1` on one cell, and `0` on the other three.

  - title: One lifting by hand
    scene:
      mesh: { vertices: [[0, 0], [1, 0], [0, 1]], cells: [[0, 1, 2]] }
      view: { study: lifting, options: { lifting: { face: 2 } } }
    pictures: [lifted-k-1, lifted-k]
    controls: []
    text: |
      Put the jump $1$ on the bottom side $F$ of the unit triangle $K$. Its lifting is $p \, n$, where
      $\int_K p \, q = \int_F q$ for each polynomial $q$ of the lifting's degree.

      For constants, $p/2 = 1$. For $p = a + by$, the tests $q = 1$ and $q = y$ give
      $$\frac a2 + \frac b6 = 1, \qquad \frac a6 + \frac b{12} = 0.$$
    predict:
      question: So the linear $p$ is…
      choices: [$2$, $4 - 6y$, $6 - 12y$]
      answer: 3
    task:
      text: Tap the bottom side.
      solution:
        view: { options: { lifting: { face: 0 } } }
      responses:
        - when: study.face = 0
          result: |
            $p = 6 - 12y$, which passes the test $q = x$ too. The test $q = p$ gives
            $\norm{p}^2 = \int_F p$, so the two norms should be $\sqrt2$ and $\sqrt6$.

            The lab finds \value{study.normBelow} and \value{study.normEqual}. Above $y = 1/2$ the arrows turn round.

  - title: Where the penalty enters
    scene:
      lifting: k
    pictures: [u]
    controls: [problem, verdict]
    text: |
      The second equation needs a flux too. Classical LDG takes
      $\hat\sigma \cdot n = \avg{\sigma_h \cdot n} - \eta \jump{u_h} / h_F$, with a **penalty** $\eta$. The same two
      integrations give the whole method:
      $$\int_\Omega G_h u_h \cdot G_h v_h + \sum_F \frac{\eta}{h_F} \int_F \jump{u_h} \jump{v_h} = \int_\Omega f v_h.$$
      With lifting $k$ and $\eta = 0$, the matrix is \value{system}.
    predict:
      question: What does a positive $\eta$ remove?
      choices:
        - The kernel of $G_h$
        - Only the matrix's kernel
        - Neither
      answer: 2
    task:
      text: Under *Problem* ▸ *Method and penalty*, set the penalty to $1$.
      solution: { penalty: 1 }
      responses:
        - when: penalty > 0 and lifting = k and system = definite
          result: |
            The matrix is \value{system}, yet $G_h$ still has a [kernel](define:kernel) of dimension \value{kernel}.
            The penalty sees the jumps that $G_h$ misses.

            The paper keeps both averages and sets $\eta = 0$. It changes only the degree of $\sigma_h$ and $\tau$,
            to $k+1$.
