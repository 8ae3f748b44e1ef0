"""Exact anchored packing of rectangles and squares.

>>> import anchorpack
>>> anchorpack.solve([(0, 6.5), (6.25, 10), (10, 5), (5, 0)], box=(10, 10)).area
Fraction(785, 8)
"""

from . import _core
from ._functions import Verdict, generate, read, solve, verify
from ._instance import Instance
from ._result import Piece, Result

__all__ = ["Instance", "Piece", "Result", "Verdict", "generate", "read", "solve", "verify"]
__version__ = _core.version()
