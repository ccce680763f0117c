lesson: 1
title: Lifting a jump
summary: How a gradient can take account of what happens between the cells.
scene:
  mesh: { example: criss-cross }
cover:
  view: { show: typed, formulas: [1, 0, 0, 0] }
  picture: gradient

steps:
  - title: From a face into its cells
    scene:
      mesh: { example: diagonal, size: 2 }
      view: { study: lifting, options: { lifting: { face: 0 } } }
    pictures: [lifted-k]
    controls: []
    text: |
      The derivative of a jump is a spike on a face, which no polynomial can hold. The **lifting** $r_h(\varphi)$
      of a jump $\varphi$ is the piecewise polynomial field that does the spike's work in integrals:
      $$\int_\Omega r_h(\varphi) \cdot \sigma = \sum_F \int_F \varphi \, \avg{\sigma \cdot n}$$
      for every such field $\sigma$. Here $\varphi = 1$ on the marked face, and $0$ on all others.
    predict:
      question: Move the jump to another face. Which way will its lifting point?
      choices: [Along that face, Across that face, The same way as now]
      answer: 2
    task:
      text: Tap any other face.
      solution:
        view: { options: { lifting: { face: 1 } } }
      responses:
        - when: study.face != 0
          result: |
            It points along the face's normal, since only $\sigma \cdot n$ enters the definition. And it lives
            only on the cells that touch the face: a lifting is a small local computation. This one has norm
            \value{study.normEqual}.

  - title: The degree is a choice
    scene:
      lifting: k-1
      view: { show: typed, formulas: [1, 0, 0, 0], panels: terms }
    pictures: [lifted]
    controls: [lifting]
    text: |
      Our functions have degree $k$, but the fields may have another: $k-1$, $k$ or $k+1$. Here $k = 1$, and
      $u_h$ is $1$ on the bottom triangle and $0$ elsewhere. Lifted to constants, its jumps have norm
      \value{normGradient}.
    predict:
      question: With a higher degree, the norm of the lifting will…
      choices: [fall, stay the same, grow]
      answer: 3
    task:
      text: Raise the lifting degree to $k$, and then to $k+1$.
      solution: { lifting: k+1 }
      responses:
        - when: lifting = k+1
          result: |
            It has grown from \value{start.normGradient} to \value{normGradient}, and the field presses closer
            to the faces.

            Each lifting is the $L^2$ [projection](define:projection) of the next higher one. So a lower degree can only lose
            something, and the question is how much.
        - when: lifting = k
          hint: With degree $k$ the norm is \value{normGradient}. Go one further.

  - title: A jump that goes unseen
    scene:
      view: { study: lifting, options: { lifting: { face: 4, jump: "1" } } }
    pictures: [lifted-k-1, lifted-k, lifted-k+1]
    controls: [options]
    text: |
      One jump, on the bottom side $-1 < x < 1$, is lifted to all three degrees. The jump $\varphi = x$ would
      be negative on one half of that side and positive on the other.
    predict:
      question: Which liftings of $\varphi = x$ are zero?
      choices: [None of them, Only degree $k-1$, Degrees $k-1$ and $k$]
      answer: 2
    task:
      text: Type `x` for the jump.
      solution:
        view: { options: { lifting: { face: 4, jump: x } } }
      responses:
        - when: study.normBelow = 0 and study.normEqual > 0.001
          result: |
            Constant fields feel only the mean of a jump, and this mean is zero. The other two liftings have
            norms \value{study.normEqual} and \value{study.normAbove}.

            Degree $k$ sees every jump of degree $k$ that stands alone on one face. The next lesson shows what
            several faces can do together.

  - title: The lifted gradient
    scene:
      view: { show: typed, formulas: ["1 - max(abs(x), abs(y))"], panels: terms }
    controls: [options]
    text: |
      Take the gradient cell by cell, and correct it by the lifted jumps:
      $$G_h u_h = \nabla_h u_h - r_h(\jump{u_h}).$$
      The LDG method is Poisson's equation with this **lifted gradient** in place of $\nabla$. The pyramid has no
      jumps, so $G_h u_h$ is its true gradient, of norm \value{normGradient}.
    predict:
      question: Add a constant to the pyramid. Does $G_h u_h$ change?
      choices:
        - No, a gradient ignores constants
        - Yes, it does
      answer: 2
    task:
      text: Change the first `1` of the formula to `2`.
      solution:
        view: { formulas: ["2 - max(abs(x), abs(y))"] }
      responses:
        - when: normBroken = 2.828427
          result: |
            $\nabla_h u_h$ is as it was, but the pyramid now stands on a cliff at the boundary. That jump is
            lifted, and $\norm{G_h u_h} = \value{normGradient}$.

            This is how the method learns its boundary condition.
        - when: normBroken != 2
          hint: That has $\norm{G_h u_h} = \value{normGradient}$. Now try the same pyramid, higher by $1$.
