"""Borings, layers, tests and soundings; soil classes; profiles over depth."""

from .boring import ORIGINS, Boring, Reading, Slice, Stratum, assemble
from .drawing import Outline
from .sounding import Sounding

__all__ = ["ORIGINS", "Boring", "Outline", "Reading", "Slice", "Sounding", "Stratum", "assemble"]
