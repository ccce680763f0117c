const rows: [topic: string, examples: string[], remark?: string][] = [
  ["Position", ["x", "y", "z", "r", "theta"]],
  ["Arithmetic", ["2pi^2 sin(pi x)", "exp(-r^2)/3"], "A product needs no sign."],
  ["Functions", ["sqrt", "abs", "ln", "cos", "tanh", "erf", "min", "max", "atan2"]],
  ["Tests", ["x = 0 or y > 0.5", "1 + 9 (r < 0.3)", "if(x < 0, 1, 5)"], "A test is 1 or 0."],
  ["Sliders", ["a sin(x)"], "Any new name offers to become one."],
  ["Derived data", ["auto"], "With an exact solution: for the source, the boundary value or the flux."],
];

export function FormulaHelp() {
  return (
    <details>
      <summary>How to write formulas</summary>
      <dl class="formula-help">
        {rows.map(([topic, examples, remark]) => (
          <div>
            <dt>{topic}</dt>
            <dd>
              {examples.map((example) => (
                <code>{example}</code>
              ))}
              {remark}
            </dd>
          </div>
        ))}
      </dl>
      <p class="aside">
        Formulas from NumPy, MATLAB, C, Mathematica or LaTeX can be pasted. Under each box you see how it was
        read.
      </p>
    </details>
  );
}
