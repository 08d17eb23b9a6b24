"""Print scikit-rf's mixed-mode form of a Touchstone file: a row of Zref and S a frequency."""

import sys

import numpy
import skrf

network = skrf.Network(sys.argv[1])
network.se2gmm(p=network.nports // 2)
by_columns = network.s.transpose(0, 2, 1).reshape(len(network.f), -1)
table = numpy.column_stack([network.z0.real, by_columns.real, by_columns.imag])
numpy.savetxt(sys.argv[2], table, fmt="%.17g")
