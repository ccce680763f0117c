# A lesson of version 1 that uses every key. It must open for good.
lesson: 1
title: Two triangles
summary: A short lesson à la carte.
scene:
  mesh:
    vertices: [[0, 0], [1, 0], [1, 1], [0, 1]]
    cells: [[0, 1, 2], [0, 2, 3]]
  view: { show: typed, formulas: [1] }
cover: { lifting: k, picture: gradient }

steps:
  - title: A constant
    scene: { lifting: k-1 }
    pictures: [u, gradient]
    controls: [lifting, verdict]
    tool: split
    text: |
      The function $u_h = 1$ has **norm** \value{normBroken}.

      - It jumps at the *boundary*.
      - It costs \$0.
    predict:
      question: Does lifting $k+1$ see it?
      choices: [It does, It does not]
      answer: 1
    task:
      text: Choose $k+1$.
      solution: { lifting: k+1 }
      responses:
        - when: lifting = k+1 and normGradient > start.normGradient
          result: Its lower constant on \value{cells} cells is positive.
        - when: lifting = k
          hint: One more.

  - title: The end
    scene:
      mesh: { example: criss-cross, size: 2 }
      degree: 2
      method: sipg
      penalty: 20
      problem: { f: x + y }
      view: { show: solution }
    text: There are \value{unknowns} unknowns.
