lesson: 1
title: The function that $G_h$ cannot see
summary: Four triangles on which the usual lifting fails.
scene:
  mesh: { example: criss-cross }
  lifting: k
  view: { show: counterexample }

steps:
  - title: A well-balanced function
    pictures: [u]
    controls: []
    text: |
      This is the paper's counterexample. Its triangles are $K_1$ at the bottom, then $K_2$, $K_3$ and $K_4$
      anticlockwise. It is $y + \tfrac23$ on $K_1$, and each quarter turn changes its sign. Its mean over each
      triangle is zero.

      It is far from small: $\norm{u_h}_{1,h} = \value{normBroken}$.
    predict:
      question: On the inner faces, what is zero at every point?
      choices: [The jump, The average, Both]
      answer: 2
    task:
      text: Tap or point at a few places on the diagonals.
      solution: { probe: [0.25, 0.25] }
      responses:
        - when: probe.sides = 2
          result: |
            The traces are \value{probe.first} and \value{probe.second}, so $\avg{u_h} = \value{probe.average}$.
            They are opposite all along every inner face.

            Keep both facts in mind: *zero means* in the cells, and *zero averages* between them.

  - title: Two terms that cancel
    scene:
      lifting: k+1
      view: { panels: terms }
    controls: [lifting]
    text: |
      The pictures show $\nabla_h u_h - r_h(\jump{u_h}) = G_h u_h$. With lifting $k+1$ the result has norm
      \value{normGradient}.

      The original LDG method lifts to the *same* degree $k$ as the functions have.
    predict:
      question: How much of $G_h u_h$ is left with lifting $k$?
      choices: [Nearly all of it, About half, Nothing at all]
      answer: 3
    task:
      text: Set the lifting degree to $k$.
      solution: { lifting: k }
      responses:
        - when: lifting = k and normGradient = 0
          result: |
            The two terms are the same field, and $\norm{G_h u_h} = \value{normGradient}$. To see why, integrate
            by parts against a linear field $\sigma$:
            $$\begin{aligned} \int_\Omega G_h u_h \cdot \sigma = &- \sum_K \int_K u_h \operatorname{div} \sigma \\
            &+ \sum_{\text{inner } F} \int_F \avg{u_h} \jump{\sigma \cdot n}. \end{aligned}$$
            On each cell $\operatorname{div} \sigma$ is constant, so the zero means remove the first sum. The zero
            averages remove the second.

  - title: Does a higher $k$ help?
    scene:
      view: { show: weakest }
    controls: [degree]
    text: |
      The functions with $G_h u_h = 0$ form the **kernel** of $G_h$. Here it has dimension \value{kernel}, so the
      paper's function is not alone. Perhaps linear pieces are just too poor.
    predict:
      question: Raise $k$, with the lifting still of degree $k$. The kernel…
      choices: [vanishes, stays as large, grows]
      answer: 3
    task:
      text: Raise the degree $k$.
      solution: { degree: 3 }
      responses:
        - when: lifting = k and degree > 1 and kernel > start.kernel
          result: |
            With $k = \value{degree}$ the kernel has dimension \value{kernel}. Richer functions find more ways to
            hide. What matters is the degree of the lifting *relative* to $k$.

  - title: A solution that wobbles
    scene:
      view: { show: solution }
    controls: [options, verdict]
    text: |
      To solve $-\Delta u = f$, the method asks that
      $$\int_\Omega G_h u_h \cdot G_h v_h = \int_\Omega f \, v_h$$
      for every broken $v_h$. Here $f = 1$, and the picture shows one solution.
    predict:
      question: Add a function of the kernel to it. Is the sum a solution?
      choices:
        - Yes, just as good a one
        - Only if little is added
        - "No"
      answer: 1
    task:
      text: Drag the slider, and watch both pictures.
      solution:
        view: { amount: 0.8 }
      responses:
        - when: system = singular and amount != 0 and normGradient = start.normGradient
          result: |
            $u_h$ changes, while $G_h u_h$ holds still with norm \value{normGradient}. The equations cannot tell
            these functions apart: the matrix is \value{system}.

  - title: No solution at all
    scene:
      lifting: k+1
      problem: { f: x^2 }
      view: { show: solution }
    controls: [lifting, verdict]
    text: |
      With $f = 1$ we were lucky. Now take $f = x^2$, which is as harmless a source as one could wish. With lifting
      $k+1$ the matrix is \value{system}, and the picture shows the one solution.
    predict:
      question: How many solutions are there with lifting $k$?
      choices: [None, One, Infinitely many]
      answer: 1
    task:
      text: Set the lifting degree to $k$.
      solution: { lifting: k }
      responses:
        - when: lifting = k and solvable = false
          result: |
            Take the paper's function as $v_h$. The left side of the equation is $0$ whatever $u_h$ is, since
            $G_h v_h = 0$. But $\int_\Omega x^2 \, v_h$ is not $0$: $K_2$ and $K_4$ outweigh $K_1$ and $K_3$. The
            picture shows only a least-squares fit.

            The usual cure is a *penalty* on the jumps, with a weight for the user to choose. The paper has
            another.
