"""Seeded random systems, and the real Singular as a second opinion on them."""

import os
from dataclasses import dataclass

from programs import run

# Set GBCERT_TEST_SCALE to make every sweep that many times as long.
SCALE = int(os.environ.get("GBCERT_TEST_SCALE", "1"))
FIELDS = [0, 2, 3, 32003, 2**31 - 1, 2**255 - 19]


@dataclass
class System:
    variables: list
    characteristic: int
    inputs: list

    def text(self):
        return f"{','.join(self.variables)}\n{self.characteristic}\n" + ",\n".join(self.inputs)

    def singular(self, order="dp", variables=None):
        """Statements that define its ring and its ideal I."""
        p = self.characteristic
        field = p if p < 2**31 else f"(integer, {p})"
        return (
            f"ring R = {field}, ({','.join(variables or self.variables)}), {order};\n"
            f"ideal I = {','.join(self.inputs) or 0};\n"
        )


def random_polynomial(rng, variables, characteristic, degree=3, terms=4, homogeneous=False):
    text = ""
    for _ in range(rng.randint(1, terms)):
        coefficient = str(rng.choice([1, 1, 2, 3, rng.randint(1, 99), rng.randint(1, 2**40)]))
        if characteristic == 0 and rng.random() < 0.2:
            coefficient += f"/{rng.randint(2, 9)}"
        count = degree if homogeneous else rng.choice([0] + 2 * list(range(1, degree + 1)))
        text += rng.choice("+-") + "*".join([coefficient] + rng.choices(variables, k=count))
    return text.lstrip("+")


def random_system(rng, characteristic, most_variables=4):
    """Small, and biased to corners: zero, repeated and dependent inputs, and common factors."""
    variables = ["w", "x", "y", "z"][-rng.choice([1, 2, 3, 3, most_variables, most_variables]) :]
    homogeneous = rng.random() < 0.2

    def polynomial(degree):
        return random_polynomial(rng, variables, characteristic, degree, 4, homogeneous)

    count = max(1, len(variables) + rng.choice([-1, -1, 0, 0, 0, 1]))
    inputs = [polynomial(rng.choice([2, 2, 3]) if len(variables) < 4 else 2) for _ in range(count)]
    if rng.random() < 0.15:
        factor = polynomial(1)
        inputs[:2] = [f"({factor})*({f})" for f in inputs[:2]]
    if rng.random() < 0.3:
        dependent = f"({polynomial(1)})*({inputs[0]})-({inputs[-1]})"
        inputs.insert(rng.randint(0, len(inputs)), rng.choice(["0", inputs[0], dependent]))
    return System(variables, characteristic, inputs)


def singular_answers(scripts):
    """Runs the scripts in one Singular, and returns the lines that each one prints."""
    text = "option(noredefine); option(redSB); option(redTail);\n"
    text += "".join(f'{script}\n"END";\n' for script in scripts) + "quit;\n"
    output = run("Singular", "-q", "--no-rc", stdin=text).stdout
    assert "?" not in output, output
    answers = [part.splitlines() for part in output.split("END\n")[:-1]]
    assert len(answers) == len(scripts)
    return answers


def assert_singular_confirms(scripts):
    """Each script prints conditions, one a line, all of which must be true."""
    for script, lines in zip(scripts, singular_answers(scripts)):
        assert lines and set(lines) == {"1"}, f"{lines}\n{script}"
