# cmake -DFILES=A;B -DOUTPUT=OUT -P embed.cmake: writes a C++ initialiser of {name, text} for each file.
set(rows "")
foreach(path ${FILES})
  cmake_path(GET path FILENAME name)
  file(READ ${path} text)
  string(APPEND rows "{\"${name}\", R\"embedded(${text})embedded\"},\n")
endforeach()
file(WRITE ${OUTPUT} "${rows}")
