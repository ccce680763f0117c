lesson: 1
title: "Nothing to tune: against LDG and SIPG"
summary: What a penalty asks of its user, and what it gives in return.
scene:
  mesh: { example: diagonal, size: 4 }
  problem: { exact: sin(pi x) sin(pi y), f: auto, g: auto, flux: auto }
  view: { study: penalty, options: { penalty: { penalty: 10 } } }
cover:
  method: sipg
  penalty: 2

steps:
  - title: Too little penalty
    pictures: [paper, sipg]
    controls: [options]
    text: |
      Most discontinuous methods hold the pieces together with a **penalty** $\eta$ on the jumps:
      $$\sum_F \frac{\eta}{h_F} \int_F \jump{u_h} \jump{v_h}.$$
      The best known is the symmetric interior penalty method, [SIPG](define:sipg). With $\eta = 10$ it looks much like the
      paper's method, which has no such term.
    predict:
      question: Which penalties keep SIPG's matrix positive definite?
      choices: [Every positive one, Those above a threshold, Those below a threshold]
      answer: 2
    task:
      text: Lower the penalty until something happens.
      solution:
        view: { options: { penalty: { penalty: 2 } } }
      responses:
        - when: study.sipgSystem != definite
          result: |
            On this mesh SIPG needs $\eta > \value{study.threshold}$. Below that, its matrix has negative
            eigenvalues, and the solution may be fair or wild. Its error is \value{study.sipgError}, against
            \value{study.paperError} with lifting $k+1$.

  - title: The threshold moves
    pictures: [paper, sipg]
    controls: [options]
    text: |
      So $\eta = 10$ is safe here, with room to spare. It is tempting to write it into the program and forget
      it. Then someone brings a mesh of long, thin cells.
    predict:
      question: Stretch the cells. SIPG's threshold will…
      choices: [fall, stay where it is, rise]
      answer: 3
    task:
      text: Leave the penalty alone, and drag *Stretch* to the right.
      solution:
        view: { options: { penalty: { penalty: 10, stretch: 16 } } }
      responses:
        - when: study.threshold > 10
          result: |
            Stretched \value{study.stretch} times, the mesh needs $\eta > \value{study.threshold}$, and $10$ is
            no longer enough. The right penalty depends on the cells' shapes and on $k$. Formulas for a safe one
            exist, but someone has to supply them.

            The solution is stretched with the mesh, and lifting $k+1$ follows it with nothing to adjust.
        - when: study.stretch > 1
          hint: The threshold has reached \value{study.threshold}. Stretch further.

  - title: Classical LDG
    scene:
      mesh: { example: criss-cross }
      problem: { exact: cos(pi x/2) cos(pi y/2)^2 }
    pictures: [paper, ldg]
    controls: [options]
    text: |
      Classical LDG adds the penalty to lifting $k$. It is kinder than SIPG: *any* $\eta > 0$ makes it definite.
      But on this mesh $G_h$ has a kernel, and only the penalty holds that down.
    predict:
      question: What happens here as $\eta$ nears zero?
      choices: [Nothing much, The solution fades away, A kernel function takes over]
      answer: 3
    task:
      text: Drag the penalty all the way to the left.
      solution:
        view: { options: { penalty: { penalty: 0.01 } } }
      responses:
        - when: study.penalty <= 0.05 and study.stretch = 1
          result: |
            With $\eta = \value{study.penalty}$ the error is \value{study.ldgError}, against
            \value{study.paperError} with lifting $k+1$. Whatever part of the source meets the kernel is magnified
            by $1/\eta$.

            With a source that misses the kernel, a tiny penalty may do no harm. A moderate one is safe.

  - title: A fair contest
    scene:
      view: { options: { penalty: { penalty: 1000 } } }
    pictures: [paper, ldg, sipg]
    controls: [options]
    text: |
      A huge penalty is safe, but it forces the pieces to meet, wastes the freedom to jump, and makes the matrix
      harder to solve. Compare the three errors in the pictures' titles.
    predict:
      question: Can a well-chosen penalty give SIPG the smaller error?
      choices:
        - Yes, it can
        - No, lifting $k+1$ always wins
      answer: 1
    task:
      text: Look for a penalty with which SIPG is definite and wins.
      solution:
        view: { options: { penalty: { penalty: 4 } } }
      responses:
        - when: study.sipgSystem = definite and study.sipgError < study.paperError
          result: |
            With $\eta = \value{study.penalty}$ SIPG's error is \value{study.sipgError}, against
            \value{study.paperError}. But you needed the exact solution to find that penalty, and the threshold is
            \value{study.threshold}.

            Classical LDG has \value{study.ldgError} here. The paper does not claim the least error, and other
            methods without a penalty exist. It offers stability with nothing to choose.
        - when: study.sipgSystem != definite
          hint: That is below the threshold. Come back up a little.

  - title: The price of $k+1$
    scene:
      view: { options: { penalty: { penalty: 1000 } } }
    pictures: [paper, ldg]
    controls: [options]
    text: |
      Lifting $k+1$ leaves the size and the pattern of LDG's matrix as they are. But it sees more of each jump, which
      acts like a penalty that nobody chose. Compare it with classical LDG at the plainest choice, $\eta = 1$, by the
      error and by the [condition number](define:condition-number).
    predict:
      question: On this grid, lifting $k+1$ is the better…
      choices: [in both, in the error only, in neither]
      answer: 3
    task:
      text: Set the penalty to $1$.
      solution:
        view: { options: { penalty: { penalty: 1 } } }
      responses:
        - when: study.penalty = 1 and study.stretch = 1
          result: |
            Classical LDG wins, untuned. Its error is \value{study.ldgError} against \value{study.paperError}, and its
            condition number \value{study.ldgCondition} against \value{study.paperCondition}.

            That is the price of $k+1$: a stiffer matrix, and here a larger error at the same rate. It buys a method
            with no parameter, in which $G_h$ alone controls the function.
