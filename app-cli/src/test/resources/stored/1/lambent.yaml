version: 1
backend: software
size: [8, 8]
bit-depth: 16
