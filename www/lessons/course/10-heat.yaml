lesson: 1
title: Heat that will not cool
summary: The kernel in motion, and what lifting $k+1$ costs in time.
scene:
  mesh: { example: criss-cross }
  view: { show: counterexample, study: time, options: { time: { playback: paused } } }
cover:
  mesh: { example: criss-cross, size: 2 }
  view: { show: counterexample }

steps:
  - title: A pattern that stays
    pictures: [time-k, time-k+1]
    controls: [options]
    text: |
      Read the counterexample as a temperature. The plate has no source, and its edge is held at $0$. Under
      $$\int \partial_t u_h \, v_h + \int G_h u_h \cdot G_h v_h = 0$$
      heat flows only where $G_h$ sees a gradient.
    predict:
      question: Under which lifting does the plate cool?
      choices: [Under both, Under $k+1$ only, Under neither]
      answer: 2
    task:
      text: Press *Play*.
      solution:
        view: { options: { time: { playback: playing } } }
      responses:
        - when: study.equation = heat and study.hasFaded = 1
          result: |
            Under $k+1$ it is gone. Under $k$ it is in the [kernel](define:kernel), so nothing flows, and
            $\norm{u_h} = \value{study.kernelNorm}$ for ever.

  - title: Any heat leaves a trace
    scene:
      view: { options: { time: { playback: paused, start: formula, formula: "x^2 - y^2", speed: 4 } } }
    pictures: [time-k, time-k+1, against-time]
    controls: [options]
    text: |
      Now the start is $x^2 - y^2$, which is smooth and was not built to hide. You can add heat of your own by drawing
      on either picture.
    predict:
      question: Under lifting $k$, the norm will…
      choices: [fall to zero, fall and then level off, stay as it is]
      answer: 2
    task:
      text: Press *Play*, and watch the chart.
      solution:
        view: { options: { time: { playback: playing, start: formula, formula: "x^2 - y^2", speed: 4 } } }
      responses:
        - when: study.equation = heat and study.hasFaded = 1
          result: |
            It levels off at \value{study.kernelNorm}, the part of the heat that lies in the kernel. Under $k+1$ all of
            it fades, at least as fast as $e^{-\lambda t}$ with the least eigenvalue $\lambda = \value{study.slowest}$.

  - title: A drum that never springs back
    scene:
      view: { relief: true, options: { time: { playback: paused, equation: wave } } }
    pictures: [time-k, time-k+1]
    controls: [options]
    text: |
      With $\partial_t^2 u_h$ in place of $\partial_t u_h$ this is a drumhead, bent into the counterexample and let go.
      Its tension pulls only where $G_h$ sees a slope.
    predict:
      question: Under lifting $k$, the drumhead will…
      choices: [ring more slowly, come to rest flat, not move at all]
      answer: 3
    task:
      text: Press *Play*. Then tap a drum to pluck it.
      solution:
        view: { options: { time: { playback: playing, equation: wave } } }
      responses:
        - when: study.equation = wave and study.hasMoved = 1
          result: |
            Under $k$ a shape of norm \value{study.kernelNorm} stores no energy, so nothing pulls it back. Under $k+1$
            it rings, and keeps its energy.

  - title: The price
    scene:
      view: { options: { time: { playback: paused, start: formula, formula: "x^2 - y^2", explicit: 1.1 } } }
    pictures: [time-k, time-k+1]
    controls: [options]
    text: |
      So far each step solved a system, and any length was safe. An **explicit** step solves none, but for heat it must
      stay under $2/\lambda$, where $\lambda$ is now the *greatest* eigenvalue. Both plates here take the same step, a
      tenth past the limit of $k+1$.
    predict:
      question: Which side blows up?
      choices: [Both, Only $k+1$, Neither]
      answer: 2
    task:
      text: Press *Play*.
      solution:
        view:
          { options: { time: { playback: playing, start: formula, formula: "x^2 - y^2", explicit: 1.1 } } }
      responses:
        - when: study.equation = heat and study.blownUp = 1
          result: |
            Lifting $k+1$ sees more of each jump, which raises its greatest eigenvalue. Its limit is
            \value{study.limitAbove}, against \value{study.limitEqual} for lifting $k$ and \value{study.limitLdg} for
            classical LDG with the penalty $1$.
