MISS_HIT Style Summary: 6 file(s) analysed, everything seems fine
