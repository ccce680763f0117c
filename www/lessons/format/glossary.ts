// What `[words](define:NAME)` opens in a lesson, in the markup of lessons.

const { raw } = String;

export const glossary: Record<string, string> = {
  trace: raw`
    A cell's **trace** on a face is the limit of the function from inside that cell. The jump $\jump{v}$
    is the difference of the two traces, and the average $\avg{v}$ is their mean. On the boundary both
    are the one trace.`,
  lifting: raw`
    The **lifting** $r_h(\varphi)$ of a function on the faces is the piecewise polynomial field with
    $\int_\Omega r_h(\varphi) \cdot \tau = \sum_F \int_F \varphi \, \avg{\tau \cdot n}$ for every such
    field $\tau$. The lifted gradient is $G_h v = \nabla_h v - r_h(\jump{v})$.`,
  "lifted-data": raw`
    Where $u = g$ on the boundary, the jump there should be $g$ and not $0$. So the discrete gradient of
    a solution is $\nabla_h u_h - r_h(\jump{u_h} - g) = G_h u_h + r_h(g)$, in which $r_h(g)$ lifts $g$
    from those faces alone.`,
  "lifted-divergence": raw`
    The **lifted divergence** is $D_h \sigma = \operatorname{div}_h \sigma - r_h(\jump{\sigma \cdot
    n})$, where the jumps on inner faces are lifted to scalars of degree $k$. Then $\int_\Omega \sigma
    \cdot G_h v_h = -\int_\Omega v_h \, D_h \sigma$, as for the true gradient and divergence.`,
  projection: raw`
    The $L^2$ **projection** $\Pi f$ onto a space is its nearest member to $f$. It has $\int \Pi f \, v
    = \int f \, v$ for every $v$ of the space.`,
  kernel: raw`
    The **kernel** of $G_h$ holds the functions with $G_h v_h = 0$. The kernel of a matrix holds the
    vectors that it takes to $0$.`,
  moments: raw`
    The **moments** of a function on a cell or a side are its integrals against the polynomials there,
    up to some degree. Here $\int_K \tau_h \cdot \mu = \int_K \nabla u_h \cdot \mu$ for every field
    $\mu$ of degree $k-1$.`,
  rtn: raw`
    The **Raviart–Thomas–Nédélec space** of a cell holds the fields $p + q \, x$, where $p$ is a field
    and $q$ a scalar of degree $k$, and $x$ is the position. On each side $\tau \cdot n$ has degree $k$.
    Those traces and the moments up to degree $k-1$ can be chosen freely, and they fix the field.`,
  witness: raw`
    The **witness** $\tau_h$ is the proof's test field, of degree $k+1$. Inside each cell it has the
    moments of $\nabla u_h$. On each side that is a whole face $\tau_h \cdot n = -\jump{u_h} / h_F$, and
    on other sides $0$.`,
  "shape-regular": raw`
    A family of meshes is **shape regular** if one number bounds, for all its cells, the diameter over
    the radius of the inscribed ball. For triangles: the angles stay away from $0$.`,
  "contact-regular": raw`
    A family of meshes is **contact regular** if one number bounds, for all its faces, the diameter of a
    cell over that of a face on it. So a side can hold only so many hanging nodes.`,
  "face-regular": raw`
    A mesh is **face regular** if each face is a whole side of at least one cell. Every matching mesh
    is.`,
  theorem: raw`
    **Theorem 1.** With lifting $k+1$, on meshes that are shape, contact and face regular, $c \,
    \norm{v_h}_{1,h} \le \norm{G_h v_h} \le C \, \norm{v_h}_{1,h}$, where $c > 0$ and $C$ do not depend
    on $h$.`,
  "numerical-flux": raw`
    A **numerical flux** is the value that a method gives to $u$, or to $\sigma \cdot n$, on a face. It
    is made from the two traces. If both cells use the same value, what leaves one enters the other.`,
  sipg: raw`
    The form of the **symmetric interior penalty** method is $$\int_\Omega \nabla_h u \cdot \nabla_h v -
    \sum_F \int_F \avg{\partial_n u} \jump{v} - \sum_F \int_F \jump{u} \avg{\partial_n v}$$ plus the
    penalty. This is $\int G_h u \cdot G_h v$ less $\int r_h(\jump{u}) \cdot r_h(\jump{v})$, and the
    penalty has to make up for that missing square.`,
  "condition-number": raw`
    The **condition number** is the greatest eigenvalue over the least, here in a basis that is
    orthonormal in $L^2$. Plain conjugate gradients take a number of steps that grows like its square
    root.`,
};
