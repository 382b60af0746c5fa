"""Prints SymPy's time for each binary partition of 1024, in nanoseconds."""

from itertools import islice
from time import perf_counter

from sympy.utilities.iterables import binary_partitions

TERMS: int = 3_000_000

start: float = perf_counter()
parts: int = sum(len(partition) for partition in islice(binary_partitions(1024), TERMS))
print((perf_counter() - start) * 1e9 / TERMS)
