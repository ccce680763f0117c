lesson: 1
title: One degree more, and why it works
summary: The paper's theorem, its proof in numbers, and the Poincaré inequality that follows.
scene:
  mesh: { example: criss-cross }
  lifting: k
  view: { show: counterexample }
cover:
  lifting: k+1
  picture: gradient

steps:
  - title: The function comes to light
    controls: [lifting, verdict]
    text: |
      This $u_h$ hides from linear fields: their divergence is constant on a cell, and its mean there is zero.
      We keep the function and the mesh, and change only the fields that its jumps are lifted to.
    predict:
      question: Can it hide from quadratic fields too?
      choices:
        - Yes, its means are still zero
        - No, their divergence is linear
      answer: 2
    task:
      text: Set the lifting degree to $k+1$.
      solution: { lifting: k+1 }
      responses:
        - when: lifting = k+1
          result: |
            Now $\norm{G_h u_h} = \value{normGradient}$. The divergence of a field of degree $k+1$ can be *any*
            polynomial of degree $k$, even $u_h$ itself.

            No other function hides either. On this mesh, for every $v_h$,
            $$\value{lower} \le \frac{\norm{G_h v_h}}{\norm{v_h}_{1,h}} \le \value{upper}.$$

  - title: The proof builds a witness
    scene:
      view: { study: proof }
    pictures: [u, tau]
    controls: [lifting]
    text: |
      To show that $G_h u_h$ is large, test it with a field $\tau_h$ made for the purpose. Inside each cell,
      $\tau_h$ has the [moments](define:moments) of $\nabla u_h$. On each face, $\tau_h \cdot n = -\jump{u_h} / h_F$.

      The [Raviart–Thomas–Nédélec space](define:rtn) has exactly one such field, of degree up to $k+1$.
    predict:
      question: With lifting $k+1$, what is $\int G_h u_h \cdot \tau_h$ on this mesh?
      choices:
        - $0$
        - $\norm{\nabla_h u_h}^2$
        - $\norm{u_h}_{1,h}^2$
      answer: 3
    task:
      text: Set the lifting degree to $k+1$, so that $\tau_h$ is among the test fields.
      solution: { lifting: k+1 }
      responses:
        - when: lifting = k+1 and study.holds = true
          result: |
            The cells give $\norm{\nabla_h u_h}^2$, and the faces give the jumps' part of the norm:
            $$\int G_h u_h \cdot \tau_h = \value{study.gradientTerm} + \value{study.jumpTerm} = \value{study.pairing}.$$
            The witness is not too large: $\norm{\tau_h} = \value{study.tauRatio} \, \norm{u_h}_{1,h}$. So
            Cauchy–Schwarz gives $\norm{G_h u_h} \ge \value{study.bound} \, \norm{u_h}_{1,h}$.

            On [shape regular](define:shape-regular) meshes, a scaling argument bounds $\tau_h$ like this for every $u_h$ and every $h$. That
            proves the lower bound; the upper one holds for any lifting.

  - title: A cheaper cure?
    scene:
      mesh: { example: diagonal, size: 4 }
      view: { show: weakest }
    pictures: [u]
    tool: flip
    text: |
      Back to lifting $k$. Even this everyday grid has a [kernel](define:kernel), of dimension \value{kernel}. But the function in
      the picture is a delicate pattern that must fit all the way round each vertex.
    predict:
      question: How many edges must be flipped to remove the kernel?
      choices: [One, One in each row, No number is enough]
      answer: 1
    task:
      text: Tap a diagonal near the middle to flip it.
      solution:
        mesh: { example: flipped, size: 4 }
      responses:
        - when: lifting = k and kernel = 0
          result: |
            The kernel is gone, and the matrix can be inverted. Yet the pattern has only bent around the flaw.
            The picture shows the function that $G_h$ now sees least, and it has just
            $\norm{G_h u_h} = \value{lower} \, \norm{u_h}_{1,h}$.
        - when: kernel > 0 and normBroken != start.normBroken
          hint: A kernel of dimension \value{kernel} is left. Try an edge farther from the boundary.

  - title: No kernel is not enough
    scene:
      view: { study: theorem, options: { theorem: { family: diagonal } } }
    pictures: [constants]
    controls: [options]
    text: |
      *Stable* means that the least ratio $\norm{G_h v_h} / \norm{v_h}_{1,h}$ stays away from zero as $h$ falls.
      The chart follows the least and the greatest ratio on finer and finer grids. On these, lifting $k$ has a
      kernel, so its lower constant is zero.
    predict:
      question: With one flipped edge, the lower constant of lifting $k$…
      choices: [levels off, falls with $h$, grows]
      answer: 2
    task:
      text: Choose the meshes with *One flipped edge*.
      solution:
        view: { options: { theorem: { family: flipped } } }
      responses:
        - when: study.family = flipped
          result: |
            With lifting $k$ it falls from \value{study.coarsestEqual} to \value{study.finestEqual}, about halving
            with $h$. With $k+1$ it only goes from \value{study.coarsestAbove} to \value{study.finestAbove}.

            **Theorem 1.** With lifting $k+1$, on meshes that are [shape](define:shape-regular),
            [contact](define:contact-regular) and [face regular](define:face-regular),
            $$c \, \norm{v_h}_{1,h} \le \norm{G_h v_h} \le C \, \norm{v_h}_{1,h},$$
            where $c > 0$ and $C$ do not depend on $h$.

  - title: The discrete Poincaré inequality
    scene:
      mesh: { example: diagonal, size: 4 }
      view: { show: eigenmode }
    pictures: [u]
    controls: [lifting]
    text: |
      Poincaré's inequality bounds a function that is zero on the boundary by its gradient. Broken functions obey
      $\norm{v_h} \le C_P \norm{v_h}_{1,h}$. With [Theorem 1](define:theorem) this becomes the paper's headline, a
      **discrete Poincaré inequality**:
      $$\norm{v_h} \le \frac{C_P}{c} \, \norm{G_h v_h}.$$
      The picture has the least $\lambda = \norm{G_h v_h}^2 / \norm{v_h}^2$. With lifting $k$ that is
      \value{eigenvalue}, so no such bound holds.
    predict:
      question: With lifting $k+1$, on this unit square, $\lambda$ is near…
      choices: [$h^2$, $1$, $2\pi^2$]
      answer: 3
    task:
      text: Set the lifting degree to $k+1$.
      solution: { lifting: k+1 }
      responses:
        - when: lifting = k+1
          result: |
            Now $\lambda = \value{eigenvalue}$, close to the Laplacian's own $2\pi^2$, and the function is close to
            $\sin \pi x \, \sin \pi y$.

            So $\norm{v_h} \le \norm{G_h v_h} / \sqrt\lambda$ for every broken $v_h$, with nearly the constant of the
            true gradient.

  - title: A well-posed problem
    scene:
      mesh: { example: diagonal, size: 4 }
      lifting: k+1
      view: { show: solution }
    pictures: [u]
    tool: probe
    text: |
      Take $v_h = u_h$ in $\int G_h u_h \cdot G_h v_h = \int f v_h$, and use that inequality:
      $$\norm{G_h u_h}^2 \le \norm{f} \norm{u_h} \le \frac{C_P}{c} \norm{f} \norm{G_h u_h}.$$
      So $f = 0$ forces $u_h = 0$. The matrix is square, so each $f$ has exactly one solution. Here $f = 1$, and
      $\norm{u_h}_{1,h} = \value{normBroken}$.
    predict:
      question: That norm divides the jumps by $h$. When $h$ is halved, it…
      choices: [about halves, stays about the same, about doubles]
      answer: 2
    task:
      text: Open *More* (⋯) among the tools, and choose *Refine all*.
      solution:
        mesh: { example: diagonal, size: 8 }
      responses:
        - when: cells >= 128
          result: |
            On \value{cells} triangles it is \value{normBroken}. Theorem 1, used once more, says why:
            $$\norm{u_h}_{1,h} \le \frac{C_P}{c^2} \, \norm{f} \quad \text{for every } h.$$
            A solution exists, is unique, and is bounded by its data: the problem is **well posed**, with no
            parameter to choose.
