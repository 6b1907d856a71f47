"""Rewrite a dictionary after a pivot."""

from ...views.notation import View
from ..dice import Dice
from .next_tableau import one_pivot, telling_pivot
from .recipe import Plan, Recipe, Setting, Subject


def _invent(dice: Dice, variant: str) -> Subject:
    return telling_pivot(dice, dice.between(2, 3), 3, maximize=variant == "max")


def _plan(setting: Setting) -> Plan:
    return one_pivot(setting, View.DICTIONARY, "Rewrite the dictionary, each sign in its box.")


RECIPE = Recipe("The next dictionary", ("max", "min"), _invent, _plan)
