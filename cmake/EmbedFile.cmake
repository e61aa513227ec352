# Run as a script: writes OUTPUT, a C file with the bytes of INPUT as NAME, and their count as NAMESize.
file(READ ${INPUT} bytes HEX)
file(SIZE ${INPUT} size)
string(REGEX REPLACE ".." "0x\\0," bytes ${bytes})
file(WRITE ${OUTPUT} "const unsigned char ${NAME}[] = {${bytes}};\nconst int ${NAME}Size = ${size};\n")
