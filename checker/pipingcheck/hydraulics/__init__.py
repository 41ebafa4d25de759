"""The hydraulic kernel: pure functions of SI numbers or numpy arrays.

Temperatures are in kelvin, and friction factors are Darcy's. docs/methods.md gives each
method's source and range.
"""
