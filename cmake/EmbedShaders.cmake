# Run as a script: writes OUTPUT, a table of the files below SOURCE_DIR, so that the program needs none of them.
file(GLOB_RECURSE names RELATIVE ${SOURCE_DIR} ${SOURCE_DIR}/*)
set(table "")
foreach(name IN LISTS names)
    file(READ ${SOURCE_DIR}/${name} text)
    string(APPEND table "ShaderFile{\"${name}\", R\"glsl(${text})glsl\"},\n")
endforeach()
file(WRITE ${OUTPUT} "${table}")
