# cmake -DFOLDER=NAME -DUSES=A;B -DFILES=... -DSTAMP=FILE -P check_folder.cmake
# Fails if a source folder reaches for something that docs/architecture.md does not allow it.
cmake_minimum_required(VERSION 3.20)

# What only one folder may do: the folder, a pattern, and what that amounts to.
set(disk_calls "exists|is_directory|is_regular_file|status|canonical|weakly_canonical|read_symlink|remove|rename|copy")
set(privileges
    files "<(fstream|fcntl.h|dlfcn.h|spawn.h)>|fopen\\(|directory_iterator|create_director|(filesystem|fs)::(${disk_calls})\\(" "touch the disk"
    image "<OpenImageIO/" "use OpenImageIO"
    tracer "<embree" "use Embree"
    base "tbb::parallel_(for|reduce|invoke|sort)" "start a parallel loop other than by base/parallel.h")

foreach(path ${FILES})
  file(READ ${path} text)
  string(REGEX MATCHALL "#include \"[a-z]+/" includes "${text}")
  foreach(include ${includes})
    string(REGEX REPLACE "#include \"([a-z]+)/" "\\1" used ${include})
    if(NOT used STREQUAL FOLDER AND NOT used STREQUAL "base" AND NOT used IN_LIST USES)
      message(FATAL_ERROR "${path}: ${FOLDER}/ may not use ${used}/")
    endif()
  endforeach()

  set(rules ${privileges})
  while(rules)
    list(POP_FRONT rules owner pattern deed)
    if(NOT FOLDER STREQUAL owner AND text MATCHES "${pattern}")
      message(FATAL_ERROR "${path}: only ${owner}/ may ${deed}, as \"${CMAKE_MATCH_0}\" does")
    endif()
  endwhile()
endforeach()
file(TOUCH ${STAMP})
