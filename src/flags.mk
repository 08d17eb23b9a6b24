# How the core is compiled, for users and for the sanitised tests alike.
# The three maths flags let loops vectorise; none of them reorders a sum.
CORE_FLAGS := -std=c11 -fno-math-errno -fno-trapping-math -ffp-contract=fast
