"""Random texts from a grammar whose rules have ordinary and odd alternatives."""

import re
from dataclasses import dataclass, field


@dataclass
class Rule:
    """In an alternative, `@name` stands for a text of the rule with that name."""

    ordinary: list
    odd: list = field(default_factory=list)


@dataclass
class Script:
    text: str
    oddities: list


def generate(language, rng, oddness, wanted=None):
    """A text of the rule `script`, with the wanted odd alternative in one of its places."""
    oddities = []

    def choose(rule):
        if wanted in rule.odd and wanted not in oddities and rng.random() < 0.3:
            oddities.append(wanted)
        elif rule.odd and rng.random() < oddness:
            oddities.append(rng.choice(rule.odd))
        else:
            return rng.choice(rule.ordinary)
        return oddities[-1]

    def expand(text):
        return re.sub(
            r"@([a-z]+)", lambda m: names.get(m[1]) or expand(choose(language.RULES[m[1]])), text
        )

    while True:
        oddities.clear()
        names = dict(zip(["variables", "x", "y", "z"], choose(language.SPELLINGS)))
        text = expand("@script")
        if wanted is None or wanted in oddities:
            return Script(text, oddities)


def sample(language, rng):
    """Some ordinary scripts, and one for each odd alternative, at times in the company of more."""
    rules = [language.SPELLINGS, *language.RULES.values()]
    scripts = [generate(language, rng, 0) for _ in range(40)]
    return scripts + [generate(language, rng, 0.01, odd) for rule in rules for odd in rule.odd]
