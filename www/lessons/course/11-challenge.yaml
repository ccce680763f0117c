lesson: 1
title: "A challenge: break it"
summary: Draw a mesh that breaks equal order. Then try to break $k+1$.
scene:
  mesh: empty
  lifting: k
  view: { show: weakest }
cover:
  mesh: &hexagon
    vertices: [[0, 0], [1, 0], [0.5, 0.866], [-0.5, 0.866], [-1, 0], [-0.5, -0.866], [0.5, -0.866]]
    cells: [[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 5], [0, 5, 6], [0, 6, 1]]

steps:
  - title: Break equal order
    pictures: [u]
    tool: triangle
    text: |
      The canvas is yours, and the lifting has degree $k$. After each change the lab looks for a function with
      $G_h u_h = 0$, and shows it if there is one.
    predict:
      question: How few triangles can have a kernel?
      choices: [One, Two, Four]
      answer: 1
    task:
      text: Tap three points to draw a triangle. Go on until there is a kernel.
      solution:
        mesh: { vertices: [[-1, -1], [1, -1], [0, 1]], cells: [[0, 1, 2]] }
      responses:
        - when: lifting = k and kernel > 0
          result: |
            Broken already: the kernel has dimension \value{kernel}. A lone triangle has no inner face, so every
            linear function with mean zero hides on it.

  - title: Now with a respectable mesh
    pictures: [u]
    tool: triangle
    text: |
      Nobody computes on one triangle. Each inner face adds two conditions, that the average be zero at both its
      ends. Once the triangles close around a vertex, these and the zero means make as many conditions as unknowns.
    predict:
      question: Can a ring of well-shaped triangles around a vertex still have a kernel?
      choices:
        - Yes, it can
        - No, it takes flat triangles
        - No, the conditions leave no room
      answer: 1
    task:
      text: Draw at least five triangles that close around a vertex, with no angle under $25^\circ$.
      solution: { mesh: *hexagon }
      responses:
        - when: lifting = k and cells >= 5 and interiorFaces >= cells and smallestAngle >= 25 and kernel > 0
          result: |
            \value{cells} triangles, a smallest angle of $\value{smallestAngle}^\circ$, and a kernel of dimension
            \value{kernel}. The conditions are not independent, and good shapes are no protection.
        - when: kernel = 0
          hint: This mesh has no kernel, though its least ratio is \value{lower}. Try a single ring.
        - when: smallestAngle < 25
          hint: The smallest angle is $\value{smallestAngle}^\circ$. Mend it with the Move tool.
        - when: interiorFaces < cells
          hint: There is a kernel, but the ring is not closed yet.
        - when: cells < 5
          hint: A ring with a kernel, but of only \value{cells} triangles.

  - title: Try to break $k+1$
    scene:
      mesh: *hexagon
      lifting: k+1
    pictures: [u]
    tool: move
    text: |
      With lifting $k+1$, the ratio $\norm{G_h v_h} / \norm{v_h}_{1,h}$ on this mesh lies between \value{lower} and
      \value{upper}. The theorem's constants may depend on the cells' shapes, so spoil them.
    predict:
      question: Squash a triangle nearly flat. Which constant suffers more?
      choices: [The lower one falls, The upper one grows]
      answer: 2
    task:
      text: Drag the middle vertex until an angle is under $5^\circ$. Then use any tool, and do your worst.
      solution:
        mesh:
          vertices: [[0, -0.83], [1, 0], [0.5, 0.866], [-0.5, 0.866], [-1, 0], [-0.5, -0.866], [0.5, -0.866]]
          cells: [[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 5], [0, 5, 6], [0, 6, 1]]
      responses:
        - when: lower < 0.5
          result: |
            Well done: you have brought the lower constant down to \value{lower}, and the upper is \value{upper}.
            The theorem stands, since its constants depend on how regular the mesh is. *Share* makes a link to
            your mesh.
        - when: smallestAngle < 5
          result: |
            With an angle of $\value{smallestAngle}^\circ$ the ratio lies between \value{lower} and \value{upper}. A
            thin cell makes its liftings large, as if the method had raised a penalty just where one is needed.

            Can you push the lower constant under $1/2$?
        - when: smallestAngle != start.smallestAngle
          hint: The smallest angle is $\value{smallestAngle}^\circ$, and the constants are \value{lower} and \value{upper}.

  - title: The last resort
    scene:
      mesh: { example: figure-1-right }
      lifting: k+1
    pictures: [u]
    tool: cut
    controls: [degree]
    text: |
      This mesh has an irregular face, so the theorem no longer guards it. Its lower constant is \value{lower}.
      You may cut it further, and raise the degree too.
    predict:
      question: Is there any mesh on which lifting $k+1$ has a kernel?
      choices: [Even a matching one, Only one with irregular faces, None at all]
      answer: 3
    task:
      text: Cut as you like, and try at least $k = 3$.
      solution: { degree: 3 }
      responses:
        - when: degree >= 3 and kernel = 0
          result: |
            Still no kernel: the lower constant is \value{lower}. Nor can there be one.

            Let $G_h u_h = 0$. A [witness](define:witness) with no flux through any side shows that $u_h$ is constant on each cell.
            Take a cell where $|u_h|$ is largest, and a witness with unit flux out of it. Its jumps have one sign and
            add up to zero, so its neighbours have the same value. So do theirs, out to the boundary, where that
            value must be $0$.

            This gives no constant that is independent of $h$. For that, the paper uses face regularity.
