"""Seeded random constraints in three notations, each with its meaning in plain Python."""

import itertools
import math
from dataclasses import dataclass

BLS = 52435875175126190479447740508185965837690552500527637822603658699938581184513


@dataclass
class Constraints:
    file_name: str
    text: str
    domains: dict  # For each variable, values among which those of all solutions are.
    holds: object

    def have_a_solution(self):
        points = itertools.product(*self.domains.values())
        return any(self.holds(dict(zip(self.domains, point))) for point in points)


OPERATORS = {
    "ff.add": sum,
    "ff.mul": math.prod,
    "ff.neg": lambda values: -values[0],
    "ff.sub": lambda values: values[0] - sum(values[1:]),
    "ff.bitsum": lambda values: sum(value << k for k, value in enumerate(values)),
}


def smt_term(rng, p, names, depth):
    """Its text, and its value as a function of those of the names."""
    if depth == 0 or rng.random() < 0.15:
        if rng.random() < 0.7:
            name = rng.choice(names)
            return rng.choice([name, f"|{name}|"]), lambda values: values[name]
        n = rng.randint(-3, 9)
        return rng.choice([f"(as ff{n} F)", f"#f{n}m{p}", f"(_ ff{n} {p})"]), lambda values: n
    if rng.random() < 0.25:
        chosen = rng.sample(["a", "b", "x0", "x1"], 2)
        bound = {name: smt_term(rng, p, names, depth - 1) for name in chosen}
        text, body = smt_term(rng, p, names + chosen, depth - 1)
        bindings = " ".join(f"({name} {term[0]})" for name, term in bound.items())
        return (
            f"(let ({bindings}) {text})",
            lambda values: body(values | {name: term[1](values) for name, term in bound.items()}),
        )
    operator = rng.choice([*OPERATORS, "ff.mul"])
    count = 1 if operator == "ff.neg" else rng.randint(2, 3)
    texts, parts = zip(*(smt_term(rng, p, names, depth - 1) for _ in range(count)))
    text = f"({operator} {' '.join(texts)})"
    return text, lambda values: OPERATORS[operator]([part(values) for part in parts])


def smt_atom(rng, p, names):
    form, count, kinds = rng.choice(
        [("(= {})", 2, 1)] * 3
        + [("(not (= {}))", 2, 2), ("(not (distinct {}))", 2, 1)]
        + [("(= {})", 3, 1), ("(distinct {})", 3, 3), ("(not (not (distinct {})))", 2, 2)]
    )
    texts, parts = zip(*(smt_term(rng, p, names, rng.randint(1, 3)) for _ in range(count)))
    text = form.format(" ".join(texts))
    return text, lambda values: len({part(values) % p for part in parts}) == kinds


def random_smtlib(rng, p):
    """Over a large field, equations confine each variable to a few values."""
    names = [f"x{k}" for k in range(3 if p > 5 else 4)]
    domains = {x: range(p) if p < 20 else rng.sample([0, 1, 2, p - 1], 3) for x in names}
    texts, tests = zip(*(smt_atom(rng, p, names) for _ in range(rng.randint(1, 4))))
    lines = ["(set-logic QF_FF)", f"(define-sort F () (_ FiniteField {p}))"]
    lines += [f"(declare-const {x} F)" for x in names]
    lines += [f"(assert {texts[0]})", f"(assert (and true {' '.join(texts[1:])}))"]
    for x in names if p >= 20 else []:
        factors = " ".join(f"(ff.add {x} (as ff{-root} F))" for root in domains[x])
        lines.append(f"(assert (= (ff.mul {factors}) (as ff0 F)))")

    def holds(values):
        return all(values[x] in domains[x] for x in names) and all(test(values) for test in tests)

    return Constraints("problem.smt2", "\n".join([*lines, "(check-sat)"]), domains, holds)


def random_terms(rng, p, names):
    return [
        (rng.randrange(1, p), rng.choices(names, k=rng.choice([0, 1, 2, 2, 3])))
        for _ in range(rng.randint(2, 6))
    ]


def value_of(terms, values, p):
    return sum(c * math.prod(values[x] for x in factors) for c, factors in terms) % p


def random_polynomials(rng, p):
    names = [f"x{k}" for k in range({2: 7, 3: 5, 5: 4, 13: 3}.get(p, 2))]
    count = len(names) + rng.randint(0, 2)
    rows = [(random_terms(rng, p, names), rng.random() < 0.8) for _ in range(count)]
    lines = [
        "+".join("*".join([str(c), *factors]) for c, factors in terms) + " != 0" * (not is_zero)
        for terms, is_zero in rows
    ]
    return Constraints(
        "problem.ms",
        f"{','.join(names)}\n{p}\n" + ",\n".join(lines),
        {x: range(p) for x in names},
        lambda values: all((value_of(terms, values, p) == 0) == is_zero for terms, is_zero in rows),
    )


def random_sums_of_bits(rng, p):
    names = [f"x{k}" for k in range(8)]
    sums = []
    for _ in range(rng.randint(1, 2)):
        scale = rng.choice([1, rng.randrange(1, p)])
        chosen = rng.sample(names, 6)
        terms = [(scale * rng.choice([1, -1]) * 2 ** rng.randrange(6), [x]) for x in chosen]
        sums.append(terms + [(scale * rng.randint(-20, 20), [])])
    lines = ["+".join("*".join([str(c % p), *factors]) for c, factors in terms) for terms in sums]
    lines += [f"{x}^2-{x}" for x in names]
    return Constraints(
        "problem.ms",
        f"{','.join(names)}\n{p}\n" + ",\n".join([*lines, "x0 != x1"]),
        {x: range(2) for x in names},
        lambda values: values["x0"] != values["x1"]
        and all(value < 2 for value in values.values())
        and all(value_of(terms, values, p) == 0 for terms in sums),
    )


def random_anf(rng, p):
    rows = [random_terms(rng, p, rng.sample(range(10), 8)) for _ in range(rng.randint(8, 12))]
    spelling = rng.choice(["x{}", "x({})"])
    lines = [
        " + ".join("*".join(map(spelling.format, factors)) or "1" for _, factors in terms)
        for terms in rows
    ]
    named = [[(c, [f"x{k}" for k in factors]) for c, factors in terms] for terms in rows]
    return Constraints(
        "problem.anf",
        "\n".join(["c made up", *lines]),
        {x: range(2) for terms in named for _, factors in terms for x in factors},
        lambda values: all(value_of(terms, values, p) == 0 for terms in named),
    )
